package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.report.Results.assertShows;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;
import static roughy.cli.report.Results.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

class AssessmentPageTest {
    private static final Path ASSESSMENT = Results.INPUTS.resolve("assessment.yaml");

    @RegisterExtension
    static Browser browser = new Browser();

    @TempDir
    Path folder;

    @AfterEach
    void everyChartIsWholeAndNothingWasLoggedOrFetched() throws IOException {
        browser.assertEveryChartIsWhole();
        assertEquals(0, browser.count("main script, main img"));
        browser.assertQuiet();
    }

    private CsvRow estimate(String quantity) {
        return rows(folder.resolve("estimates.csv"), "quantity", quantity).get(0);
    }

    @Test
    void aFitShowsItsEstimatesFitsProfilesAndRetrospectives() {
        roughy(0, "fit", ASSESSMENT, "--out", folder);
        roughy(0, "profile", ASSESSMENT, "--out", folder, "--quantity", "b0", "--points", 5);
        roughy(0, "retrospective", ASSESSMENT, "--out", folder, "--peels", 2);
        browser.open(folder);
        assertShows(
                100 * estimate("status").number("estimate"),
                browser.text(".lead").replace("In 2020", ""));
        List<String> b0 = browser.table("#estimates").get(0);
        assertShows(estimate("b0").number("estimate"), b0.get(1));
        assertShows(estimate("b0").number("upper"), b0.get(3));
        List<CsvRow> biomass = rows(folder.resolve("series.csv"), "scope", "stock", "quantity", "biomass");
        for (List<String> shown : browser.tableBehind("#series-biomass")) {
            assertShows(where(biomass, "year", shown.get(0)).get(0).number("lower"), shown.get(2));
        }
        assertEquals("<b>sonar</b> (index)", browser.text("#fits h3"));
        List<CsvRow> fits = rows(folder.resolve("fits.csv"), "kind", "index");
        for (List<String> shown : browser.tableBehind("#fits figure")) {
            CsvRow fit =
                    where(fits, "year", shown.get(0), "scope", shown.get(1)).get(0);
            assertShows(fit.number("expected"), shown.get(3));
            assertShows(fit.number("residual"), shown.get(4));
        }
        List<CsvRow> totals = rows(folder.resolve("profile.csv"), "component", "total");
        double least = totals.stream()
                .mapToDouble(row -> row.number("objective"))
                .min()
                .orElseThrow();
        assertShows(
                totals.get(0).number("objective") - least,
                browser.tableBehind("#profile-b0").get(0).get(2));
        assertShows(
                rows(folder.resolve("mohn.csv"), "quantity", "status").get(0).number("rho"),
                browser.text("#retrospective-status figcaption"));
        assertTrue(browser.text("#features").contains("=SUM(A1): status"));
    }

    @Test
    void aSampleShowsItsPriorsAndChains() {
        roughy(0, "sample", ASSESSMENT, "--out", folder, "--chains", 2, "--warmup", 100, "--draws", 30);
        browser.open(folder);
        assertTrue(browser.text("#warnings").contains("Poor posterior"));
        List<String> b0 = browser.table("#estimates").get(0);
        assertShows(estimate("b0").number("rhat"), b0.get(4));
        assertShows(estimate("b0").number("ess"), b0.get(5));
        assertTrue(browser.text("#priors").contains("Catchability, q: <b>sonar</b>"));
        List<CsvRow> draws = rows(folder.resolve("draws.csv"));
        List<List<String>> shown = browser.tableBehind("#chains figure");
        assertEquals(draws.size(), shown.size());
        assertShows(draws.get(59).number("b0"), shown.get(59).get(2));
    }

    @Test
    void statedValuesAreNotCalledEstimates() {
        roughy(0, "fit", ASSESSMENT, "--out", folder, "--evaluate");
        browser.open(folder);
        assertTrue(browser.text("#answer").contains("Nothing was fitted"));
        assertEquals(
                List.of("Unfished biomass, B0 (t)", "9,000", "–", "–"),
                browser.table("#estimates").get(0));
    }

    @Test
    void yearClassesThatAreAllAverageAreASentence() throws IOException {
        Path out = folder.resolve("out");
        roughy(0, "fit", new InventedStock(folder, 40_000).assessment, "--out", out, "--evaluate");
        browser.open(out);
        assertEquals("Every year class is taken to be of average strength.", browser.text("p#year-classes"));
    }

    @Test
    void aVastIntervalNeitherFlattensTheChartNorVanishes() throws IOException {
        roughy(0, "fit", ASSESSMENT, "--out", folder);
        Path series = folder.resolve("series.csv");
        Files.writeString(
                series,
                Files.readString(series)
                        .replaceFirst("(?m)^(2019,stock,biomass,[^,]*),.*", "$1,1E-300,1.5E303")
                        .replaceFirst("(?m)^(2020,stock,biomass,[^,]*),.*", "$1,0,Inf"));
        roughy(0, "report", folder);
        browser.open(folder);
        browser.assertSays("#series-biomass", "The 95% interval runs off the scale.");
        assertEquals(true, browser.driver.executeScript("""
                const plot = document.querySelector("#series-biomass .plot");
                const { yAxis, series } = echarts.getInstanceByDom(plot).getOption();
                const atTop = series[1].data.filter(([, y]) => y === yAxis[0].max).map(([year]) => year);
                return yAxis[0].max < 1e6 && String(atTop) === "2020,2019";
                """));
        List<List<String>> shown = browser.tableBehind("#series-biomass");
        assertEquals("1.5e+303", shown.get(shown.size() - 2).get(3));
    }
}
