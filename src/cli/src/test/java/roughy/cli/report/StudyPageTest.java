package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.report.Results.assertShows;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;
import static roughy.cli.report.Results.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import roughy.results.tables.CsvRow;

class StudyPageTest {
    private static final String CONSTANT = "=SUM(A1)";
    private static final String RULE = "<script>alert(1)</script>";
    private static final List<String> STRATEGIES = List.of(CONSTANT, RULE, "Rēkohu");

    @TempDir
    static Path folder;

    @RegisterExtension
    static Browser browser = new Browser();

    @BeforeAll
    static void run() {
        roughy(0, "run", Results.INPUTS.resolve("study.yaml"), "--out", folder);
    }

    @BeforeEach
    void open() {
        browser.open(folder);
    }

    @AfterEach
    void nothingWasLoggedOrFetched() throws IOException {
        browser.assertQuiet();
    }

    private static List<CsvRow> saved(String file, String model, String strategy) {
        return rows(folder.resolve(file), "operating_model", model, "strategy", strategy);
    }

    @Test
    void opensWithTheAnswerAndThenTheWarnings() {
        assertEquals("answer", browser.driver.findElement(By.tagName("section")).getDomAttribute("id"));
        for (String warning : List.of("Poor posterior", "Too few replicates", "Shortcut estimator", "Assumed")) {
            assertTrue(browser.text("#warnings").contains(warning), warning);
        }
        String lead = browser.text("#answer .lead");
        assertTrue(lead.startsWith("“" + RULE + " [shortcut]” and “Rēkohu [shortcut]” meet all 4 objectives."), lead);
        CsvRow caught = where(
                        saved("metrics.csv", "reference_set", RULE),
                        "scope",
                        "stock",
                        "period",
                        "all",
                        "metric",
                        "mean_catch")
                .get(0);
        assertShows(caught.number("value"), lead.substring(lead.indexOf("catches the most")));
        assertTrue(browser.text("#answer").contains("“=SUM(A1)” does not meet “No feature is depleted”."));
        assertTrue(browser.text("#answer thead").contains("recalled"));
    }

    @ParameterizedTest
    @CsvSource({"reference_set, all, stock", "=1+1, long, <script>"})
    void performanceFollowsTheControls(String model, String period, String area) {
        browser.choose("model", model);
        browser.choose("period", period);
        browser.choose("area", area);
        List<String> metrics = List.of(
                "mean_catch", "catch_variability", "mean_status", "p_below_20", "p_ever_below_20", "p_below_10");
        List<List<String>> shown = browser.table("#performance");
        assertEquals(
                List.of(CONSTANT, RULE + " [shortcut]", "Rēkohu [shortcut]"),
                shown.stream().map(row -> row.get(0)).toList());
        for (int strategy = 0; strategy < STRATEGIES.size(); strategy++) {
            List<CsvRow> own =
                    where(saved("metrics.csv", model, STRATEGIES.get(strategy)), "scope", area, "period", period);
            for (int metric = 0; metric < metrics.size(); metric++) {
                assertShows(
                        where(own, "metric", metrics.get(metric)).get(0),
                        "value",
                        shown.get(strategy).get(metric + 1));
            }
        }
    }

    @Test
    void theTablesBehindTheChartsAreThoseOfTheFiles() {
        browser.choose("model", "Rēkohu");
        browser.choose("strategy", CONSTANT);
        List<List<String>> fan = browser.tableBehind("#fan-status");
        List<CsvRow> single = where(saved("trajectories.csv", "Rēkohu", CONSTANT), "replicate", "2", "scope", "stock");
        for (CsvRow row : where(saved("quantiles.csv", "Rēkohu", CONSTANT), "scope", "stock", "quantity", "status")) {
            List<String> shown =
                    fan.get(row.integer("year") - Integer.parseInt(fan.get(0).get(0)));
            assertShows(100 * row.number("q05"), shown.get(1));
            assertShows(100 * row.number("q50"), shown.get(3));
            assertShows(100 * where(single, "year", shown.get(0)).get(0).number("status"), shown.get(7));
        }
        List<CsvRow> yearly =
                where(saved("yearly.csv", "Rēkohu", CONSTANT), "scope", "=SUM(A1)", "metric", "p_below_20");
        for (List<String> shown : browser.tableBehind("#yearly-20")) {
            assertShows(where(yearly, "year", shown.get(0)).get(0), "value", shown.get(3));
        }
        browser.choose("strategy", RULE);
        List<CsvRow> refits = saved("refits.csv", "Rēkohu", RULE);
        for (List<String> shown : browser.tableBehind("#estimated-against-true")) {
            CsvRow refit = where(refits, "replicate", shown.get(0), "year", shown.get(1))
                    .get(0);
            assertShows(100 * refit.number("true_status"), shown.get(2));
            assertShows(100 * refit.number("estimated_status"), shown.get(3));
        }
        // The file has this pair the other way round.
        CsvRow pair = where(
                        saved("differences.csv", "Rēkohu", RULE),
                        "baseline",
                        CONSTANT,
                        "scope",
                        "stock",
                        "period",
                        "all",
                        "metric",
                        "mean_catch")
                .get(0);
        assertShows(
                -pair.number("difference"),
                browser.table("#tradeoffs > .scroll").get(0).get(1));
        // Half the NZ rule takes 1.6875% at 30% of B0.
        assertEquals(
                List.of("30.0%", "1.69%", "1.00%"),
                browser.tableBehind("#rules").get(30));
    }

    @ParameterizedTest
    @CsvSource({"reference_set", "=1+1"})
    void theEvidenceIsThatOfTheFileAndAgreesWithTheMetrics(String model) {
        browser.choose("model", model);
        List<List<String>> shown = browser.table("#evidence");
        for (int strategy = 0; strategy < STRATEGIES.size(); strategy++) {
            List<CsvRow> evidence = saved("evidence.csv", model, STRATEGIES.get(strategy));
            assertEquals(evidence.size(), shown.size());
            for (int i = 0; i < shown.size(); i++) {
                CsvRow row = evidence.get(i);
                String[] cell = shown.get(i).get(2 + strategy).split("\n");
                assertTrue(shown.get(i).get(0).contains(row.text("requirement")));
                assertEquals(
                        row.text("footing").equals("recalled"),
                        shown.get(i).get(0).contains("recalled"));
                assertShows(100 * row.number("threshold"), shown.get(i).get(1));
                assertEquals(row.text("verdict"), cell[0].replaceFirst("^[✓✗?] ", ""));
                if (!row.isMissing("value")) {
                    assertShows(row, "value", cell[1]);
                    assertShows(100 * row.number("lower"), cell[2]);
                }
            }
            List<CsvRow> metrics =
                    where(saved("metrics.csv", model, STRATEGIES.get(strategy)), "scope", "stock", "period", "all");
            assertComplements(where(metrics, "metric", "p_below_20"), where(evidence, "criterion", "australia_limit"));
            assertComplements(
                    where(metrics, "metric", "max_p_below_20"), where(evidence, "criterion", "msc_recruitment_sg80"));
        }
    }

    private static void assertComplements(List<CsvRow> risk, List<CsvRow> safety) {
        assertEquals(1 - risk.get(0).number("value"), safety.get(0).number("value"), 1e-6);
        assertEquals(risk.get(0).number("mc_error"), safety.get(0).number("mc_error"), 1e-6);
    }

    @Test
    void namesStayTextAndEveryChartIsWhole() {
        assertEquals("</title><script>document.title = 'run'</script> Rēkohu ${script}", browser.text("h1"));
        assertEquals(browser.text("h1"), browser.driver.getTitle());
        assertTrue(browser.text("#warnings").contains("<img src=x onerror=alert(1)>"));
        assertTrue(browser.text("#answer").contains("<i>slow</i>"));
        new Actions(browser.driver)
                .moveToElement(browser.driver.findElement(By.cssSelector("#median-catch .plot")))
                .perform();
        browser.driver.findElement(
                By.xpath("//*[@id='median-catch']/*[@class='plot']//div[starts-with(., '" + RULE + "')]"));
        browser.assertEveryChartIsWhole();
        assertEquals(0, browser.count("main script, main img, main i:not([class])"));
    }

    @Test
    void fitsAPhoneAndPrints() {
        assertTrue(browser.driver.print(new PrintOptions()).getContent().length() > 50_000);
        browser.resize(360);
        browser.choose("strategy", CONSTANT);
        assertEquals(true, browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
    }

    /** The blocks after the answer's four are those that a large study would lose. */
    @Test
    void saysWhatWasLeftOutToKeepItSmall(@TempDir Path other) throws IOException {
        Matcher blocks = Pattern.compile("<script type=\"application/gzip\">[^<]*</script>")
                .matcher(Files.readString(folder.resolve("report.html")));
        List<Integer> starts = blocks.results().map(block -> block.start()).toList();
        List<Integer> dropped = starts.subList(4, starts.size() - 1);
        Files.writeString(
                other.resolve("report.html"), blocks.replaceAll(block -> dropped.contains(block.start()) ? "" : "$0"));
        String lead = browser.text("#answer .lead");
        assertFalse(browser.text("main").contains("left out"));
        browser.open(other);
        assertEquals(lead, browser.text("#answer .lead"));
        browser.choose("area", "Rēkohu");
        for (String section : List.of("#performance", "#futures", "#tradeoffs", "#depletion", "#management")) {
            assertTrue(browser.text(section).contains("left out"), section);
        }
    }
}
