package roughy.files.assessment;

import static roughy.files.settings.Types.fraction;
import static roughy.files.settings.Types.nonNegative;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import roughy.files.input.Limits;
import roughy.files.input.Names;
import roughy.files.input.Problems;
import roughy.files.settings.NumberType;
import roughy.files.tables.Cell;
import roughy.files.tables.Column;
import roughy.files.tables.Distinct;
import roughy.files.tables.Table;
import roughy.population.Sex;
import roughy.population.survey.Composition;
import roughy.population.survey.Sample;

/** Reads a table of compositions: wide or long, as counts or as proportions. */
final class CompositionTable {
    /** 35, 35+, 35.5, X35 (as R has it), age_35 or 35 cm. */
    private static final Pattern CLASS =
            Pattern.compile("(?i)(?:x|a|l|age|len|length)?[ _.]?(\\d{1,4}(?:[.,]\\d{1,6})?)\\.? ?(?:\\+|plus|cm)?");

    private static final NumberType AMOUNT = nonNegative().atMost(1e15);

    private record Key(roughy.population.Place place, Sex sex) {}

    private final Table table;
    private final Composition.Kind kind;
    private final Frame frame;
    private final Problems problems;
    private final Optional<Column> classColumn;
    private final TreeSet<Double> seen = new TreeSet<>();
    private final Map<Key, Tally> tallies =
            new TreeMap<>(Comparator.comparingInt((Key key) -> key.place().year())
                    .thenComparingInt(key -> key.place().feature())
                    .thenComparing(Key::sex));

    CompositionTable(
            SeriesTable rows, Composition.Kind kind, Optional<Double> statedSize, Frame frame, Problems problems) {
        this.table = rows.table;
        this.kind = kind;
        this.frame = frame;
        this.problems = problems;
        this.classColumn = table.find(kind == Composition.Kind.LENGTH ? "length" : "age");
        Optional<Column> sexes = table.find("sex");
        Optional<Column> sizes = table.find("effective_n", "n_eff", "neff", "effective_sample_size", "sample_size");
        if (sizes.isEmpty() && statedSize.isEmpty()) {
            throw table.place()
                    .refuse("there is no column 'effective_n'; add one, or set effective_n beside this table's file");
        }
        Optional<Column> amounts = classColumn.map(any ->
                table.column("count", "proportion", "number", "frequency", "value", "mature", "proportion_mature"));
        Map<Double, Column> wide = amounts.isPresent() ? Map.of() : classColumns(table, problems);
        classColumn.ifPresent(any -> table.passOverUnused("feature", "series"));
        seen.addAll(wide.keySet());
        NumberType allowed = kind == Composition.Kind.MATURE_AT_AGE ? fraction() : AMOUNT;
        Distinct samples = new Distinct();
        rows.forEachRow((row, place) -> {
            Key key = new Key(place, Frame.sex(sexes, row));
            Map<Double, Column> cells =
                    amounts.isPresent() ? Map.of(inClass(row.get(classColumn.orElseThrow())), amounts.get()) : wide;
            if (amounts.isEmpty()) {
                samples.require(
                        frame.describe(place)
                                + (key.sex() == Sex.BOTH ? "" : key.sex() == Sex.MALE ? " for males" : " for females"),
                        row.get(table.key()).place());
            } else {
                seen.addAll(cells.keySet());
            }
            cells.forEach((inClass, column) -> {
                Cell cell = row.get(column);
                if (!cell.isMissing()) {
                    double size = statedSize.orElseGet(
                            () -> row.get(sizes.orElseThrow()).number(AMOUNT));
                    tallies.computeIfAbsent(key, any -> new Tally(row.place()))
                            .add(inClass, cell.number(allowed), size, cell.place());
                }
            });
        });
    }

    /** The columns that nothing else has asked for, which must each be headed by a class. */
    static NavigableMap<Double, Column> classColumns(Table table, Problems problems) {
        NavigableMap<Double, Column> columns = new TreeMap<>();
        problems.each(table.unused(), column -> {
            Matcher matcher = CLASS.matcher(column.heading());
            if (!matcher.matches()) {
                throw column.place()
                        .refuse("the heading " + Names.quote(column.heading()) + " is not an age or a length"
                                + Names.nearest(
                                                column.stem(),
                                                List.of("feature", "series", "sex", "effective_n", "age", "length"))
                                        .map(near -> "; did you mean '" + near + "'?")
                                        .orElse(".")
                                + " To pass over it, name it under ignore_columns");
            } else if (columns.put(Double.valueOf(matcher.group(1).replace(',', '.')), column) != null) {
                throw column.place().refuse("the class " + matcher.group(1) + " is repeated");
            }
            return column;
        });
        if (columns.size() < 2) {
            throw table.place().refuse("there must be a column for each class, or columns for the class and its count");
        }
        return columns;
    }

    private double inClass(Cell cell) {
        Matcher matcher = CLASS.matcher(cell.text());
        if (cell.text().endsWith("+") && matcher.matches()) {
            return Double.parseDouble(matcher.group(1).replace(',', '.'));
        }
        return kind == Composition.Kind.LENGTH ? cell.number(nonNegative().atMost(9999)) : cell.integer(0, 9999);
    }

    /** The classes that the table implies, if it has any data. */
    Optional<List<Double>> classes() {
        if (seen.isEmpty()) {
            return Optional.empty();
        } else if (kind != Composition.Kind.LENGTH) {
            List<Double> ages =
                    Classes.range(Math.max(1, seen.first()), Math.min(frame.plusAge(), seen.last()), 1, table.place());
            if (classColumn.isEmpty()
                    && !(seen.containsAll(ages) && seen.stream().allMatch(age -> age == Math.rint(age)))) {
                throw table.place().refuse("the columns must be for whole ages, with none left out");
            }
            return Optional.of(ages);
        }
        List<Double> edges = List.copyOf(seen);
        Limits.require(edges.size(), Limits.LENGTH_BINS, "length bins", table.place());
        boolean even = IntStream.range(2, edges.size())
                .allMatch(i -> Math.abs(edges.get(i) - edges.get(i - 1) - edges.get(1) + edges.get(0)) < 1e-6);
        if (classColumn.isPresent() && !even) {
            throw table.place()
                    .refuse(
                            "the lengths are unevenly spaced, so bins may be wide or may be empty; set classes beside this table's file");
        }
        return Optional.of(edges);
    }

    List<Sample> samples(Composition composition, boolean rescale) {
        Limits.require(
                (long) tallies.size() * composition.classes().size(),
                Limits.COMPOSITION_VALUES,
                "proportions",
                table.place());
        List<Sample> samples = problems
                .each(
                        tallies.entrySet(),
                        entry -> entry.getValue()
                                .sample(
                                        composition,
                                        entry.getKey().place(),
                                        entry.getKey().sex(),
                                        rescale,
                                        problems))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        double first = composition.classes().get(0);
        double last = composition.classes().get(composition.classes().size() - 1);
        table.note(composition.name() + ": " + samples.size() + (samples.size() == 1 ? " sample" : " samples") + " in "
                + (classColumn.isPresent() ? "long" : "wide")
                + " form, with classes " + NumberType.show(first) + " to " + NumberType.show(last)
                + (composition.plusGroup() ? "+" : "")
                + (seen.lower(first) != null ? "; smaller fish are left out" : "")
                + (seen.higher(last) == null
                        ? ""
                        : composition.plusGroup()
                                ? "; larger fish join the last class"
                                : "; fish beyond the last class are left out"));
        return samples;
    }
}
