package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final String OWN =
            "format_version: 1\ncriteria:\n  =A1: {standard: '@Rēkohu', requires: {type: mean, level: %s}}\n";

    @TempDir
    Path scratch;

    private Path study(String settings) throws IOException {
        return Files.writeString(
                scratch.resolve("study.yaml"), """
                format_version: 1
                assessment: '%s'
                operating_models: {base: {conditioning: mode}}
                %s
                """.formatted(Results.INPUTS.resolve("assessment.yaml"), settings));
    }

    private Path smallStudy(String settings) throws IOException {
        return study("replicates: 1\nyears: 1\nstrategies: {'=SUM(A1)': {rule: nz, estimator: shortcut}}\n" + settings);
    }

    @Test
    void rebuildsTheSameReportAndNoCellIsAFormula() throws IOException {
        Path folder = scratch.resolve("out");
        roughy(0, "run", smallStudy(""), "--out", folder);
        String page = Files.readString(folder.resolve("report.html"));
        Files.delete(folder.resolve("report.html"));
        roughy(0, "report", folder);
        assertTrue(page.equals(Files.readString(folder.resolve("report.html"))));

        roughy(0, "report", folder, "--criteria", Files.writeString(scratch.resolve("own.yaml"), OWN.formatted("30%")));
        assertEquals(
                1,
                rows(folder.resolve("evidence.csv"), "criterion", "=A1", "standard", "@Rēkohu")
                        .size());
        roughy(0, "verify", folder);
        Pattern formula = Pattern.compile("(?m)(^|,)\"?[=+@]");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".csv")).toList()) {
                assertFalse(formula.matcher(Files.readString(file)).find(), file::toString);
            }
        }
    }

    @Test
    void aStudysCriteriaAreCheckedBeforeItRuns() throws IOException {
        Path folder = scratch.resolve("out");
        Path study = smallStudy("criteria: own.yaml");
        Files.writeString(scratch.resolve("own.yaml"), OWN.formatted("30"));
        assertTrue(roughy(2, "check", study).contains("own.yaml, line 3"));
        assertTrue(roughy(2, "run", study, "--out", folder).contains("own.yaml, line 3"));
        assertFalse(Files.exists(folder));
        Files.writeString(scratch.resolve("own.yaml"), OWN.formatted("30%"));
        roughy(0, "run", study, "--out", folder);
        assertEquals(1, rows(folder.resolve("evidence.csv")).size());
    }

    @Test
    void theFirstReleasesCriteriaGiveTheEvidenceThatTheyGaveAndTheAdviceLosesNothing() throws IOException {
        Path folder = Results.copyOfFirstRelease(scratch);
        Path evidence = folder.resolve("evidence.csv");
        String released = Files.readString(evidence);
        assertTrue(roughy(0, "report", folder).contains("--standard-criteria"));
        assertEquals(released, Files.readString(evidence));
        Files.delete(folder.resolve("criteria.yaml"));
        assertTrue(roughy(0, "report", folder).contains("had no criteria.yaml"));
        assertEquals(released, Files.readString(evidence));

        assertFalse(roughy(0, "report", folder, "--standard-criteria").contains("known faults"));
        assertEquals(0.7, rows(evidence, "criterion", "msc_rebuilding").get(0).number("threshold"));
        Path kept = folder.resolve("set-aside/1/criteria.yaml");
        assertEquals(-1, Files.mismatch(kept, Results.FIRST_RELEASE.resolve("criteria.yaml")));
        roughy(2, "report", folder, "--criteria", kept, "--standard-criteria");
        roughy(0, "report", folder, "--criteria", kept);
        assertEquals(released, Files.readString(evidence));
    }

    @Test
    void theTerminalGivesAnUpperLimitAndKnownCatchesAreExact() throws IOException {
        InventedStock stock = new InventedStock(scratch, 40_000);
        Path quantiles = stock.run(12, 3, 1860).resolve("quantiles.csv");
        assertTrue(stock.printed().contains("0% (<26.5%)"), stock::printed);
        assertFalse(stock.printed().contains("+/-0"), stock::printed);
        assertEquals(
                "1500",
                rows(quantiles, "quantity", "catch", "year", "2000").get(0).text("q50"));
        assertEquals(
                "1860",
                rows(quantiles, "quantity", "catch", "year", "2012").get(0).text("q95"));
    }

    @Test
    void changedTablesAndInputsAreNamed() throws IOException {
        Path folder = new InventedStock(scratch, 40_000).run(2, 3, 480);
        assertEquals("", roughy(0, "report", folder));
        Files.writeString(
                folder.resolve("metrics.csv"),
                Files.readString(folder.resolve("metrics.csv")).replace(",480", ",999"));
        Files.delete(folder.resolve("rules.csv"));
        Files.writeString(folder.resolve("inputs/catch.csv"), "year,catch");
        String warnings = roughy(0, "report", folder);
        assertTrue(warnings.contains("match the manifest. metrics.csv has changed"), warnings);
        assertTrue(warnings.contains("rules.csv is missing"), warnings);
        assertTrue(warnings.contains("inputs/catch.csv has changed"), warnings);
    }

    @Test
    void refusesWhatIsNotAResultAndLeavesNothingThere() {
        assertTrue(roughy(2, "report", scratch).contains("not a folder of Roughy's results"));
        assertEquals(List.of(), List.of(scratch.toFile().list()));
    }

    @Test
    @Tag("slow")
    void aThousandReplicatesMakeAPageUnderTenMegabytes() throws IOException {
        Path folder = scratch.resolve("out");
        Path study = study(
                "replicates: 1000\nyears: 50\nstrategies: {nz: {rule: nz, estimator: shortcut, grid: {rule.multiplier: [0.5, 1, 2]}}}");
        roughy(0, "run", study, "--out", folder);
        assertTrue(Files.size(folder.resolve("report.html")) < 10_000_000);
    }

    /** Apart, so that the other tests run where there is no browser. */
    @Nested
    class InABrowser {
        @RegisterExtension
        static Browser browser = new Browser();

        @Test
        void editedCriteriaAreMarked() throws IOException {
            Path folder = scratch.resolve("out");
            roughy(0, "run", smallStudy(""), "--out", folder);
            roughy(
                    0,
                    "report",
                    folder,
                    "--criteria",
                    Files.writeString(scratch.resolve("own.yaml"), OWN.formatted("30%")));
            browser.open(folder);
            browser.assertSays("#warnings", "Added or changed from the criteria that ship with Roughy: “=A1”.");
            browser.assertSays(".lead", "This run cannot tell whether it meets “=A1” (edited).");
            browser.assertEveryChartIsWhole();
            browser.assertQuiet();
        }
    }
}
