package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static roughy.cli.validation.Figure.percent;
import static roughy.cli.validation.Figure.within;
import static roughy.cli.validation.Stocks.number;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;

/** Dunn and Doonan (2018), section 4, and NIWA's Casal2 model of it. That model is read where it lies, and never shipped. */
final class NorthwestChathamRise {
    private static final Path CASAL2 = Path.of(System.getProperty("roughy.shared"), "casal2", "northwest-chatham-rise");
    private static final Path SHIPPED = Stocks.ROOT.resolve("scenarios/northwest-chatham-rise");

    /** The imported model, carried to 2017 with the report's catches and surveys. */
    private static final String TO_2017 = """
            variants:
              report: &report
                last_year: 2017
                catches: report-catch.csv
                indices:
                  aco_99_12: &hills {file: report-acoustic.csv, series: hills, skip_years: 2002}
                  aco_13: &graveyard {file: report-acoustic.csv, series: graveyard, skip_years: 2004}
              extra_acoustics:
                <<: *report
                indices: {aco_99_12: {<<: *hills, skip_years: []}, aco_13: {<<: *graveyard, skip_years: []}}
              low_m_high_q:
                <<: *report
                m: 0.036
                indices: {aco_99_12: {<<: *hills, q: {prior: {mean: 0.96}}}, aco_13: {<<: *graveyard, q: {prior: {mean: 0.36}}}}
              high_m_low_q:
                <<: *report
                m: 0.054
                indices: {aco_99_12: {<<: *hills, q: {prior: {mean: 0.64}}}, aco_13: {<<: *graveyard, q: {prior: {mean: 0.24}}}}
            """;

    private static final String TABLE_5 = """
            base         | 65.2 (59.9-75.0) | 38 (31-48) | 0.98
            low_m_high_q | 67.3 (63.0-73.9) | 29 (23-36) | 0.36
            high_m_low_q | 65.5 (58.2-77.7) | 48 (40-58) | 1.00
            """;
    private static final String EXTRA_ACOUSTICS = "extra_acoustics | 64.0 (60.0-76.7) | 36 (31-43) | 0.98\n";

    private NorthwestChathamRise() {}

    static List<Check> checks() {
        return List.of(
                new Check("casal2", Check.Use.TESTED, () -> imported(NorthwestChathamRise::againstCasal2)),
                new Check(
                        "northwest-table-5",
                        Check.Use.SLOW,
                        Check.rows(TABLE_5, row -> table5(row, fullData(row), true))),
                new Check(
                        "northwest-extra-acoustics",
                        Check.Use.REPORTED,
                        Check.rows(EXTRA_ACOUSTICS, row -> table5(row, fullData(row), false))),
                new Check(
                        "northwest-shipped",
                        Check.Use.REPORTED,
                        Check.rows(
                                TABLE_5 + EXTRA_ACOUSTICS,
                                row -> table5(row, Stocks.load("northwest-chatham-rise", row.get(0)), false))));
    }

    private interface Work<T> {
        T in(Path folder) throws IOException;
    }

    /** Imports the model as a user would, into a folder that lasts as long as the work. */
    private static <T> T imported(Work<T> work) {
        assumeTrue(Files.isDirectory(CASAL2), "NIWA's Casal2 model is not at " + CASAL2);
        try {
            Path folder = Files.createTempDirectory("roughy-casal2");
            try {
                Stocks.run("import", "casal2", CASAL2.resolve("config.csl2").toString(), "--out", folder.toString());
                return work.in(folder);
            } finally {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Figure> againstCasal2(Path folder) {
        Path file = folder.resolve("assessment.yaml");
        Stocks.run(
                "fit",
                file.toString(),
                "--evaluate",
                "--out",
                folder.resolve("fit").toString());
        Map<String, Double> components = new HashMap<>();
        Stocks.table(folder.resolve("fit/objective.csv"))
                .forEach(row -> components.put(row.get("component"), number(row, "value")));
        Map<String, Double> series = new HashMap<>();
        Stocks.table(folder.resolve("fit/series.csv"))
                .forEach(row -> series.put(row.get("quantity") + row.get("year"), number(row, "estimate")));

        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("Objective", "464.51786", components.get("total"), within(0.001)));
        List<Double> errors = componentErrors(Stocks.load(file, "base"));
        figures.add(Figure.of(
                "Largest difference over its " + errors.size() + " components",
                "0.00000",
                Collections.max(errors),
                within(0.001)));
        List<Map<String, String>> years = Stocks.table(CASAL2.resolve("casal2_by_year.csv"));
        for (List<String> names : List.of(
                List.of("biomass", "ssb"),
                List.of("recruits", "recruits_age1"),
                List.of("exploitation", "exploitation_rate"))) {
            double worst = years.stream()
                    .mapToDouble(row -> Math.abs(series.get(names.get(0) + row.get("year")) - number(row, names.get(1)))
                            / Math.max(number(row, names.get(1)), Double.MIN_NORMAL))
                    .max()
                    .orElseThrow();
            figures.add(Figure.of(
                    "Largest difference in " + names.get(0) + " over " + years.size() + " years (parts per million)",
                    "0",
                    1e6 * worst,
                    within(20)));
        }
        return figures;
    }

    /** Casal2 lists a score for each year of each observation, and then for each prior that is not uniform. */
    private static List<Double> componentErrors(Assessment assessment) {
        Objective objective = new Objective(assessment);
        Map<String, double[]> scores = objective.scores(objective.start());
        double[] ours = Stream.of(
                        "aco_99_12",
                        "aco_13",
                        "Trawl_1994",
                        "LFcom",
                        "Mature_1994",
                        "prior[q[acoq_99_12]]",
                        "prior[q[acoq_13]]",
                        "prior[year_classes]",
                        "prior[b0]")
                .flatMapToDouble(name -> DoubleStream.of(scores.get(name)))
                .toArray();
        List<Map<String, String>> theirs = Stocks.table(CASAL2.resolve("casal2_objective.csv"));
        assertEquals(theirs.size() - 1, ours.length, "all but the total");
        return IntStream.range(0, ours.length)
                .mapToObj(i -> Math.abs(ours[i] - number(theirs.get(i), "score")))
                .toList();
    }

    private static Assessment fullData(List<String> row) {
        return imported(folder -> {
            Files.copy(SHIPPED.resolve("catch.csv"), folder.resolve("report-catch.csv"));
            Files.copy(SHIPPED.resolve("acoustic.csv"), folder.resolve("report-acoustic.csv"));
            Path file = folder.resolve("assessment.yaml");
            Files.writeString(file, Files.readString(file) + TO_2017);
            return Stocks.load(file, row.get(0).equals("base") ? "report" : row.get(0));
        });
    }

    private static List<Figure> table5(List<String> row, Assessment assessment, boolean tested) {
        Sampled sampled = new Sampled(assessment, tested ? Stocks.LONG : Stocks.SHORT);
        String run = "`" + row.get(0) + "`: ";
        List<Figure> figures = List.of(
                Figure.of(run + "B0 (000 t)", row.get(1), sampled.thousands("b0"), 0.95, percent(2), percent(2)),
                Figure.of(run + "status (%)", row.get(2), sampled.percent("status"), 0.95, within(1.5), within(1.5)),
                Figure.of(
                        run + "P(status above 30%)",
                        row.get(3),
                        Sampled.shareAbove(sampled.get("status"), 0.3),
                        within(0.04)));
        return tested ? figures : Figure.reported(figures);
    }
}
