package roughy.cli.validation;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Figures that come from one piece of work. The one list of them feeds both the tests and docs/validation.md.
 *
 * @param name marks its table on that page
 */
record Check(String name, Use use, Supplier<List<Figure>> figures) {
    enum Use {
        /** Tested in every build. */
        TESTED,
        /** Tested in the slow profile. */
        SLOW,
        /** Only shown on the page: it has no tolerance, or is a miss that the page explains. */
        REPORTED
    }

    static List<Check> all() {
        return Stream.of(
                        WaltersShoal.checks(),
                        PeerCase.checks(),
                        NorthwestChathamRise.checks(),
                        EastSouthChathamRise.checks(),
                        NortheastChathamRise.checks(),
                        CascadePlateau.checks(),
                        EasternZone.checks())
                .flatMap(List::stream)
                .toList();
    }

    /** The figures of each row of a published table, whose cells are separated by bars. */
    static Supplier<List<Figure>> rows(String table, Function<List<String>, List<Figure>> figures) {
        return () -> table.lines()
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .flatMap(cells -> figures.apply(cells).stream())
                .toList();
    }
}
