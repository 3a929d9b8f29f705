package roughy.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.StudyFolder.copy;
import static roughy.cli.StudyFolder.edit;
import static roughy.cli.StudyFolder.roughy;
import static roughy.cli.StudyFolder.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

class CompareTest {
    private static final Path RELEASED = StudyFolder.FIXTURES.resolveSibling("release-1.0.0");
    private static final Path UNTOUCHED = RELEASED.resolve("untouched/finished");
    private static final Path TOUCHED = RELEASED.resolve("touched/finished");

    @TempDir
    Path scratch;

    private Path out() {
        return scratch.resolve("out");
    }

    private StudyFolder.Ran compare(Path baseline, Path other) {
        return roughy("compare", baseline, other, "--out", out(), "--overwrite");
    }

    /** A constant catch from the small stock, with nothing to sample. */
    private Path study(String name, int tonnes, String more, Object... flags) throws IOException {
        StudyFolder study = new StudyFolder(Files.createDirectory(scratch.resolve(name + " inputs")));
        Files.writeString(study.file, """
                format_version: 1
                replicates: 8
                years: 3
                every_operating_model: {conditioning: stated_values, catch: {cv: 0.1}}
                operating_models: {base: {weight: 3}, small: {multiply: {b0: 0.5}}}
                strategies:
                  fixed: {rule: {type: constant_catch, tonnes: %d}, estimator: none}
                %s
                """.formatted(tonnes, more));
        study.run(scratch.resolve(name), flags).exits(0);
        return scratch.resolve(name);
    }

    private CsvRow metric(String result, String model, String metric) {
        return rows(out().resolve("compared_metrics.csv")).stream()
                .filter(row -> row.text("result").equals(result)
                        && row.text("operating_model").equals(model)
                        && row.text("scope").equals("stock")
                        && row.text("metric").equals(metric))
                .findFirst()
                .orElseThrow();
    }

    private void assertChanges(String... lines) throws IOException {
        List<String> saved = Files.readAllLines(out().resolve("changes.csv"));
        assertTrue(saved.containsAll(List.of(lines)), saved::toString);
    }

    @Test
    void theSameSeedPairsTheFutures() throws IOException {
        compare(study("a", 100, ""), study("b", 200, ""))
                .exits(0, "'b' differs from 'a' in strategies.fixed.rule.tonnes.", "are paired")
                .without("different stocks");
        assertChanges("b,study.yaml,strategies.fixed.rule.tonnes,100,200");
        // Each catch is twice its twin's, so each difference is the baseline's own catch.
        CsvRow before = metric("a", "base", "mean_catch");
        CsvRow after = metric("b", "base", "mean_catch");
        assertTrue(before.number("mc_error") > 0.1 && before.isMissing("difference"));
        assertEquals(before.number("value"), after.number("difference"), 1e-6);
        assertEquals(before.number("mc_error"), after.number("difference_mc_error"), 1e-6);
        assertEquals(List.of("8", "higher"), List.of(after.text("pairs"), after.text("direction")));

        String page = Files.readString(out().resolve("report.html"));
        Files.delete(out().resolve("report.html"));
        roughy("report", out()).exits(0);
        assertEquals(page, Files.readString(out().resolve("report.html")));
    }

    @Test
    void otherSeedsAreNotPairedAndOnlySharedYearsAreMeasured() throws IOException {
        compare(study("a", 100, ""), study("b", 100, "", "--seed", 2, "--years", 5))
                .exits(0, "cannot be paired: their seeds are 2 and 1", "measured only over 2011 to 2013");
        assertChanges("b,manifest.json,seed,1,2", "b,manifest.json,years,3,5");
        CsvRow after = metric("b", "base", "mean_catch");
        assertEquals(0, after.integer("pairs"));
        assertEquals(
                Math.hypot(metric("a", "base", "mean_catch").number("mc_error"), after.number("mc_error")),
                after.number("difference_mc_error"),
                1e-9);
        double[] lastShared = rows(scratch.resolve("b/trajectories.csv")).stream()
                .filter(row -> row.text("operating_model").equals("base")
                        && row.text("scope").equals("stock")
                        && row.integer("year") == 2013)
                .mapToDouble(row -> row.number("status"))
                .toArray();
        assertEquals(
                Arrays.stream(lastShared).sum() / 8,
                metric("b", "base", "final_status").number("value"),
                1e-12);
    }

    @Test
    void everyValueIsThatOfTheStudysOwnMetrics() throws IOException {
        String limit = "reference_points: {limit: 30%, target: 50%}";
        compare(study("a", 100, limit), study("b", 2500, limit)).exits(0, "is clearly higher", "Years below 30% of B0");
        Function<CsvRow, List<String>> key = row ->
                Stream.of("operating_model", "scope", "metric").map(row::text).toList();
        Map<List<String>, CsvRow> own = rows(scratch.resolve("b/metrics.csv")).stream()
                .filter(row -> row.text("period").equals("all"))
                .collect(Collectors.toMap(key, row -> row));
        for (CsvRow row : rows(out().resolve("compared_metrics.csv"))) {
            if (row.text("result").equals("b")) {
                assertEquals(
                        own.get(key.apply(row)).number("value"), row.number("value"), 1e-5, key.apply(row)::toString);
            }
        }
        assertTrue(metric("b", "small", "p_below_limit").number("value") > 0);
    }

    @Test
    void resultsOfTheFirstReleaseAreReadAndTheirCorrectionsNamed() throws IOException {
        Path old = copy(TOUCHED, scratch.resolve("old"));
        List<String> before = listing(old);
        compare(UNTOUCHED, old)
                .exits(0, "In 'old': Roughy 1.0.0 computed these results, without the correction", "'stock-closed'")
                .without("In 'finished': Roughy 1.0.0");
        assertEquals(before, listing(old));
        assertTrue(Files.readString(out().resolve("compared_verdicts.csv")).contains("criterion has a known fault"));
    }

    private static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aMethodThatIsNotStatedIsTheFirst() throws IOException {
        Path other = copy(UNTOUCHED, scratch.resolve("other"));
        edit(other.resolve("manifest.json"), text -> text.replace("\"scopes\"", "\"numerical_method\": 1, \"scopes\""));
        compare(UNTOUCHED, other).exits(0, "has the same inputs and settings");
        edit(other.resolve("manifest.json"), text -> text.replace("method\": 1", "method\": 2"));
        compare(UNTOUCHED, other).exits(0);
        assertChanges("other,manifest.json,numerical_method,1,2");
    }

    @Test
    void aFitIsSetBesideASample() throws IOException {
        Path sample = RELEASED.resolve("untouched/sample");
        Path inputs = copy(sample.resolve("inputs"), scratch.resolve("inputs"));
        edit(inputs.resolve("acoustic.csv"), text -> text.replace("5600", "5601"));
        roughy(
                        "fit",
                        inputs.resolve("assessment.yaml"),
                        "--evaluate",
                        "--last-year",
                        2003,
                        "--out",
                        scratch.resolve("fit"))
                .exits(0);
        compare(sample, scratch.resolve("fit"))
                .exits(0, "posterior median", "stated values", "compared in 2003", "acoustic.csv");
        assertTrue(rows(out().resolve("changes.csv")).stream()
                .anyMatch(row -> row.text("in_baseline").contains("5600")
                        && row.text("in_result").contains("5601")));
        List<CsvRow> estimates = rows(out().resolve("compared_estimates.csv"));
        CsvRow b0 = estimates.stream()
                .filter(row ->
                        row.text("result").equals("fit") && row.text("quantity").equals("b0"))
                .findFirst()
                .orElseThrow();
        assertEquals(10000 - 9406.396740929778, b0.number("difference"), 1e-6);
        assertFalse(estimates.stream().anyMatch(row -> row.text("quantity").equals("status") && row.isMissing("year")));
    }

    @Test
    void aSamplersDiagnosticsAreNotChangedSettings() {
        Path assessment = RELEASED.resolve("stock/assessment.yaml");
        for (int seed : List.of(1, 2)) {
            roughy(
                            "sample",
                            assessment,
                            "--chains=2",
                            "--warmup=50",
                            "--draws=20",
                            "--seed",
                            seed,
                            "--out",
                            scratch.resolve("seed " + seed))
                    .exits(0);
        }
        compare(scratch.resolve("seed 1"), scratch.resolve("seed 2")).exits(0);
        assertEquals(
                List.of("seed"),
                rows(out().resolve("changes.csv")).stream()
                        .map(row -> row.text("setting"))
                        .toList());
    }

    @Test
    void whatCannotBeComparedIsRefusedBeforeAnythingIsWritten() throws IOException {
        Path other = copy(UNTOUCHED, scratch.resolve("other"));
        roughy("compare", UNTOUCHED, "--out", out()).exits(2, "DIR");
        compare(UNTOUCHED, scratch.resolve("nowhere")).exits(2, "not a folder of Roughy's results");
        compare(UNTOUCHED, UNTOUCHED.resolve("../finished")).exits(2, "given twice");
        compare(UNTOUCHED, RELEASED.resolve("untouched/unfinished")).exits(2, "not complete");
        compare(UNTOUCHED, RELEASED.resolve("untouched/shard-1")).exits(2, "roughy merge");
        compare(UNTOUCHED, RELEASED.resolve("untouched/sample")).exits(2, "compare studies with studies");
        compare(UNTOUCHED, StudyFolder.FIXTURES.resolve("result")).exits(2, "no year in common");
        for (Path within : List.of(other, other.resolve("new/deeper"), scratch.resolve("absent/../other"))) {
            roughy("compare", UNTOUCHED, other, "--out", within, "--overwrite").exits(2, "which is being compared");
        }
        edit(other.resolve("trajectories.csv"), text -> text.replace("0.58", "0.98"));
        compare(UNTOUCHED, other).exits(2, "has been altered", "trajectories.csv has changed");
        edit(other.resolve("manifest.json"), text -> text.replace("\"study\"", "\"forecast\""));
        compare(UNTOUCHED, other).exits(2, "does not know results of the kind 'forecast'");
        assertFalse(Files.exists(out()));
    }

    @Test
    void aComparisonVerifiesByItsHashes() {
        compare(UNTOUCHED, copy(UNTOUCHED, scratch.resolve("other"))).exits(0);
        roughy("verify", out()).exits(0, "give the same folders to 'roughy compare'");
    }
}
