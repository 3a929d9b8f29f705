package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.report.Results.assertShows;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

/** The pages of advise, project, decide and reference-points, against their tables. */
class AdvicePagesTest {
    private static final Path ASSESSMENT = Results.INPUTS.resolve("assessment.yaml");

    @RegisterExtension
    static Browser browser = new Browser();

    @TempDir
    Path scratch;

    /** Runs a command, and opens its page with every drawer. */
    private Path opened(String command, Path assessment, Object... flags) throws IOException {
        Path out = scratch.resolve("out");
        roughy(
                0,
                Stream.concat(Stream.of(command, assessment, "--out", out, "--overwrite"), Stream.of(flags))
                        .toArray());
        assertFalse(Files.exists(out.resolve("set-aside")));
        browser.open(out);
        browser.assertEveryChartIsWhole();
        browser.assertQuiet();
        return out;
    }

    @Test
    void adviceGivesEachRulesLimit() throws IOException {
        Path out = opened(
                "advise",
                ASSESSMENT,
                "--rule",
                "nz",
                "--rule",
                "20:35:48",
                "--years",
                2,
                "--chains",
                1,
                "--warmup",
                60,
                "--draws",
                30);
        List<CsvRow> limits = rows(out.resolve("advice.csv"), "quantity", "limit");
        List<CsvRow> statuses = rows(out.resolve("advice.csv"), "quantity", "status");
        List<List<String>> shown = browser.table("#answer");
        assertEquals(4, shown.size());
        for (int i = 0; i < 4; i++) {
            assertShows(limits.get(i).number("estimate"), shown.get(i).get(2));
            assertShows(100 * statuses.get(i).number("estimate"), shown.get(i).get(4));
        }
        assertShows(limits.get(0).number("estimate"), browser.text(".lead").split(" is ", 2)[1]);
        assertTrue(browser.text("#warnings").contains("Poor posterior"));
    }

    @Test
    void aStrategysAdviceIsTheLimitAfterClosures() throws IOException {
        Path study = Files.writeString(scratch.resolve("study.yaml"), """
                format_version: 1
                strategies:
                  "<b>1</b>": {rule: {type: constant_catch, tonnes: 300}, estimator: mode, features: {split: past_shares, rotation: [[Rēkohu], ["<script>"]]}}
                """);
        Path out = opened("advise", ASSESSMENT, "--study", study);
        double limit = rows(out.resolve("limits.csv"), "scope", "stock").get(0).number("limit");
        assertTrue(limit
                < rows(out.resolve("advice.csv"), "quantity", "limit").get(0).number("estimate"));
        assertShows(limit, browser.text(".lead").split(" is ", 2)[1]);
        assertShows(limit, browser.table("#answer").get(0).get(1));
        assertTrue(browser.text(".lead").matches("Under “<b>1</b>”.* Closed: .*"), browser.text(".lead"));
    }

    @Test
    void aDecisionTableKeepsItsVariantsApartAndLeadsWithTheWorst() throws IOException {
        Path assessment = new InventedStock(scratch, 40_000).assessment;
        Files.writeString(assessment, Files.readString(assessment) + "variants: {small: {b0: 22000}}\n");
        Path out = opened(
                "decide",
                assessment,
                "--from",
                "stated_values",
                "--replicates",
                20,
                "--catch",
                100,
                "--catch",
                1500,
                "--above",
                "0.3,0.99,0.0001",
                "--solve",
                0.9);
        List<List<String>> shown = browser.table("#answer");
        assertEquals(4, shown.size());
        for (List<String> row : shown) {
            CsvRow expected = rows(
                            out.resolve("decisions.csv"), "plan", row.get(0), "variant", row.get(1), "threshold", "0.3")
                    .get(0);
            assertShows(expected.number("mean_catch"), row.get(2));
            assertShows(100 * expected.number("status"), row.get(3));
            assertShows(100 * expected.number("above"), row.get(4));
        }
        assertTrue(
                browser.text(".lead")
                        .matches(".* in 0% of futures at worst, under “.*1500.*” if “small” is the truth.*"),
                browser.text(".lead"));

        browser.assertSays(".lead", "in all 20 futures at best");
        browser.assertSays("#years", "no plan left the whole stock below");

        List<CsvRow> solved = rows(out.resolve("largest_catch.csv"), "variant", "base");
        List<List<String>> largest = browser.table("#answer h3 + .scroll");
        assertShows(Math.floor(solved.get(0).number("limit")), largest.get(0).get(3));
        assertEquals(
                List.of("NA", "Inf"),
                List.of(solved.get(1).text("limit"), solved.get(2).text("limit")));
        assertTrue(largest.get(1).get(3).startsWith("None"));
        assertEquals("Any", largest.get(2).get(3));
    }

    @Test
    void aProjectionShowsEachFeatureAndReferencePointsReplaceIt() throws IOException {
        Path out = opened("project", ASSESSMENT, "--from", "stated_values", "--replicates", 20, "--catch", 900);
        List<CsvRow> expected = rows(out.resolve("decisions.csv"), "threshold", "0.4");
        List<List<String>> shown = browser.table("#features");
        assertEquals(expected.size() - 1, shown.size());
        for (int i = 0; i < shown.size(); i++) {
            assertShows(100 * expected.get(i + 1).number("above"), shown.get(i).get(6));
        }
        assertTrue(browser.text(".lead").contains("every feature is above 20% of B0"));

        opened("reference-points", ASSESSMENT, "--from", "stated_values", "--runs", 10);
        List<CsvRow> points = rows(out.resolve("reference_points.csv"));
        shown = new ArrayList<>(browser.table("#answer"));
        shown.addAll(browser.table("#yields"));
        assertEquals(points.size(), shown.size());
        for (int i = 0; i < shown.size(); i++) {
            String cell = shown.get(i).get(1);
            assertShows((cell.endsWith("%") ? 100 : 1) * points.get(i).number("estimate"), cell);
            assertFalse(shown.get(i).get(0).contains("_"), shown.get(i).get(0));
        }
    }
}
