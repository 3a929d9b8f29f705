package roughy.files.tables;

import java.util.BitSet;
import java.util.List;

/**
 * One row of a file, before its meaning is known.
 *
 * @param exact the cells that a workbook holds as numbers, which no local way of writing can affect
 */
record Line(int number, List<String> cells, BitSet exact) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    String firstFilled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** Strips a cell of spaces, the no-break and invisible ones that spreadsheets and web pages use included. */
    static String clean(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ')
                .replace('\u2007', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
