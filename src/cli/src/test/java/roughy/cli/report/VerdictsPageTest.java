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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

/** What the page must not claim, and what it must not hide. */
class VerdictsPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    @TempDir
    Path scratch;

    private static void edit(Path file, String pattern, String replacement) throws IOException {
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
    }

    @Test
    void theStrategyThatMissesByLeastComesClosest() throws IOException {
        browser.open(new InventedStock(scratch, 7600).run(60, 30, 230, 170));
        browser.assertSays(".lead", "“take_170” comes closest");
        assertEquals(
                "take_170",
                browser.table("#answer").get(0).get(0).lines().findFirst().orElseThrow());
    }

    @Test
    void aStudyOfItsOwnAssessmentAloneIsABestCase() throws IOException {
        InventedStock stock = new InventedStock(scratch, 40_000);
        browser.open(stock.run(4, 3, 480, 9000));
        browser.assertSays("#warnings", "A best case. Every truth in this study is the assessment itself");
        assertTrue(stock.printed().matches("(?s).*are a best case[^\\n]*\\n4 replicates of.*"), stock::printed);
        assertTrue(
                stock.printed().matches("(?s).*The answer, best first.*take_480 .*take_9000 +\\d of \\d NOT MET.*"),
                stock::printed);
    }

    @Test
    void aMinedStockFailsAndIsMarkedEvenUnderTheFirstEdition() throws IOException {
        Path folder = new InventedStock(scratch, 40_000).run(40, 36, 1750);
        browser.open(folder);
        browser.assertSays(".lead", "“The stock is near or above its MSY level”");
        browser.assertSays("#answer", "still falling");
        browser.assertSays("#answer", "“The stock rebuilds in time” does not apply");
        Files.copy(Results.FIRST_RELEASE.resolve("criteria.yaml"), scratch.resolve("old.yaml"));
        roughy(0, "report", folder, "--criteria", scratch.resolve("old.yaml"));
        browser.open(folder);
        browser.assertSays("#warnings", "Criteria with known faults");
        browser.assertSays("#answer thead", "(known fault)");
        browser.assertSays("#answer tbody", "; ends at 1");
        assertFalse(browser.text("#warnings").contains("Edited criteria"));
    }

    @Test
    void editedTablesAndEveryKindOfWarningAreShown() throws IOException {
        Path folder = new InventedStock(scratch, 40_000).run(12, 3, 480);
        edit(folder.resolve("metrics.csv"), "all,mean_catch,480", "all,mean_catch,999");
        edit(
                folder.resolve("manifest.json"),
                "(?s)(\"warnings\" : \\[).*?(],\\s*\"inputs\")",
                "$1{\"kind\": \"novel\", \"text\": \"Unheard of.\"}$2");
        roughy(0, "report", folder);
        browser.open(folder);
        browser.assertSays("#warnings", "The tables no longer match the manifest. metrics.csv has changed");
        browser.assertSays("#warnings", "Unheard of.");
        browser.assertSays("#answer", "no longer match the manifest");
        browser.assertSays("#answer", "room for a risk of up to 26.5%");
    }

    @Test
    void bothErrorsOfAssessmentAndTheLimitOnChangeAreShown() throws IOException {
        InventedStock stock = new InventedStock(scratch, 40_000);
        Path folder = stock.run(4, 5, "slow: {rule: nz, estimator: shortcut, change: {max_increase: 5%}}");
        assertTrue(
                stock.printed().matches("(?s).*Status +Status +Vulnerable +Vulnerable +Change limit.*"),
                stock::printed);
        browser.open(folder);
        browser.assertSays("#answer", "A limit on change, and not the rule, sets the catch in 100% of years.");
        List<String> shown = browser.table("#workings").get(0);
        List<String> metrics =
                List.of("assessment_bias", "assessment_error", "vulnerable_biomass_bias", "vulnerable_biomass_error");
        for (int i = 0; i < metrics.size(); i++) {
            assertShows(
                    rows(folder.resolve("metrics.csv"), "period", "all", "metric", metrics.get(i))
                            .get(0),
                    "value",
                    shown.get(i + 1));
        }
        CsvRow refit = rows(folder.resolve("refits.csv")).get(0);
        List<String> drawn =
                browser.tableBehind("#estimated-against-true-vulnerable").get(0);
        assertShows(refit.number("true_vulnerable_biomass"), drawn.get(2));
        assertShows(refit.number("estimated_vulnerable_biomass"), drawn.get(3));
    }

    @Test
    void aStatusIsNeverRoundedUpToALimitNorCappedAtAllOfB0() throws IOException {
        Path folder = scratch.resolve("fit");
        roughy(0, "fit", new InventedStock(scratch, 40_000).assessment, "--evaluate", "--out", folder);
        edit(folder.resolve("estimates.csv"), "(?m)^status,[^,]*", "status,0.1996");
        roughy(0, "report", folder);
        browser.open(folder);
        browser.assertSays(".lead", "At the stated values, the stock in 2009 is at 19.96% of its unfished biomass");
        edit(folder.resolve("estimates.csv"), "(?m)^status,[^,]*", "status,1.08");
        roughy(0, "report", folder);
        browser.open(folder);
        browser.assertSays(".lead", "is at 108% of");
    }

    @Test
    void theFirstReleasesFolderIsDrawnWholeAndSaysWhatItLacks() throws IOException {
        Path folder = Results.copyOfFirstRelease(scratch);
        roughy(0, "report", folder);
        browser.open(folder);
        browser.assertSays("#warnings", "computed by Roughy 1.0.0");
        browser.assertSays("#workings", "These results do not record it");
        browser.assertEveryChartIsWhole();
        browser.assertQuiet();
    }
}
