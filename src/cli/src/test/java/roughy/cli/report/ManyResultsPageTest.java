package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static roughy.cli.report.Results.assertShows;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

/** The pages of a study with a dozen strategies, and of comparisons. */
class ManyResultsPageTest {
    private static final Path ASSESSMENT = Results.INPUTS.resolve("assessment.yaml");

    @RegisterExtension
    static Browser browser = new Browser();

    @TempDir
    Path scratch;

    /** Constant catches in equal steps. Only the robustness test starts below the limit. */
    private Path study(String name, int strategies, int step) throws IOException {
        Path file = Files.writeString(
                scratch.resolve(name + ".yaml"),
                """
                assessment: '%s'
                format_version: 1
                replicates: 20
                years: 4
                every_operating_model: {conditioning: stated_values}
                operating_models:
                  large: {multiply: {b0: 20}}
                  larger: {multiply: {b0: 30}}
                  tiny: {set: robustness, multiply: {b0: 0.2}}
                strategies:
                """.formatted(ASSESSMENT)
                        + IntStream.rangeClosed(1, strategies)
                                .mapToObj(i -> "  <b>" + i + ": {rule: {type: constant_catch, tonnes: " + i * step
                                        + "}, estimator: none}\n")
                                .collect(Collectors.joining()));
        roughy(0, "run", file, "--out", scratch.resolve(name));
        return scratch.resolve(name);
    }

    @Test
    void aDozenStrategiesAreAllInTheAnswerAndEmptyChartsAreSentences() throws IOException {
        browser.open(study("dozen", 12, 10));
        assertEquals(1, browser.count("nav + #answer + #warnings"));
        browser.assertSays("#answer > .lead + #warned", "Too few replicates.");
        assertEquals(12, browser.table("#answer").size());
        assertEquals("1. <b>12", browser.table("#answer").get(0).get(0));
        assertEquals(0, browser.count("#depletion figure[id^=yearly], #tradeoffs figure"));
        // 1 - 0.025^(1/20) is 16.84%.
        assertEquals(
                "In the 20 futures simulated under the reference set, no strategy left the stock below 20% of B0 in any"
                        + " year, which leaves room for a risk of up to 16.9%; the risk reaches 85.0% under “tiny”.",
                browser.text("#yearly-stock"));
        browser.assertSays("#risk-stock", "no strategy left the stock below 20% of B0 in 2021–2024");
        // Eleven grey points lie together at no risk, and only one has room for its number.
        assertEquals(List.of("2"), browser.driver.executeScript("""
                const plot = document.querySelector("#across-stock-p_below_20 .plot");
                const labels = echarts.getInstanceByDom(plot).getOption().series.map(({ data }) => data[0].label);
                return labels.filter(({ show }) => show).map((label) => label.formatter());
                """));
        browser.choose("model", "tiny");
        assertEquals(1, browser.count("figure#yearly-stock"));
        browser.assertEveryChartIsWhole();
        browser.assertQuiet();
    }

    @Test
    void studiesAreShownAsTheirTablesHaveThem() throws IOException {
        Path out = scratch.resolve("out");
        roughy(0, "compare", study("light", 1, 100), study("heavy", 1, 60000), "--out", out);
        browser.open(out);
        browser.assertSays("#answer .lead", "Risk to the stock is higher for “<b>1”.");
        browser.assertSays("#answer .lead", "Final biomass is lower for “<b>1”.");
        browser.assertSays("#changes", "strategies.<b>1.rule.tonnes");
        browser.choose("model", "large");
        CsvRow saved = rows(
                        out.resolve("compared_metrics.csv"),
                        "result",
                        "heavy",
                        "operating_model",
                        "large",
                        "metric",
                        "mean_catch")
                .get(0);
        String shown = browser.table("#performance").get(1).get(1);
        assertShows(saved.number("value"), shown);
        assertShows(saved.number("difference"), shown.substring(shown.indexOf("change")));
        browser.assertEveryChartIsWhole();
        browser.assertQuiet();
    }

    @Test
    void assessmentsAreShownAsTheirTablesHaveThem() throws IOException {
        Path out = scratch.resolve("out");
        roughy(0, "fit", ASSESSMENT, "--evaluate", "--out", scratch.resolve("2018"));
        roughy(0, "fit", ASSESSMENT, "--out", scratch.resolve("=mode"));
        roughy(0, "compare", scratch.resolve("2018"), scratch.resolve("=mode"), "--out", out);
        browser.open(out);
        List<String> b0 = browser.table("#estimates").get(0);
        assertShows(9000, b0.get(1));
        assertShows(
                rows(scratch.resolve("=mode/estimates.csv"), "quantity", "b0")
                        .get(0)
                        .number("estimate"),
                b0.get(2));
        browser.assertSays("#warnings", "'2018': stated values; '=mode': mode");
        browser.assertEveryChartIsWhole();
        browser.assertQuiet();
    }
}
