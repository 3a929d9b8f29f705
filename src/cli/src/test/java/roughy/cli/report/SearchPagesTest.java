package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The pages of a stress test and a tuning, and a study's own reference points and fits. */
class SearchPagesTest {
    @RegisterExtension
    static Browser browser = new Browser();

    @Test
    void eachPageShowsItsTables(@TempDir Path folder) throws IOException {
        Path assessment = new InventedStock(folder, 20000).assessment;
        Files.writeString(
                assessment, Files.readString(assessment) + "indices: {acoustic: {file: acoustic.csv, q: 0.8}}\n");
        Files.writeString(folder.resolve("acoustic.csv"), "year,value,cv\n2002,13000,0.2\n2008,10500,0.2\n");
        Path study = Files.writeString(folder.resolve("study.yaml"), """
        format_version: 1
        replicates: 40
        years: 15
        reference_points: {limit: 30%, target: {level: 2, of: bmsy}}
        every_operating_model: {conditioning: stated_values}
        operating_models: {base: {}, small: {set: robustness, multiply: {b0: 0.6}}}
        strategies: {"<b>1</b>": {rule: {type: constant_catch, tonnes: 250}}, "2": {rule: {type: constant_catch, tonnes: 2000}}}
        tune: {strategy: "2", setting: rule.tonnes, from: 0, to: 1200, risks: [{at_most: 10%}, {metric: lowest_catch, at_least: 50}]}
        """);
        Map<String, String> says = Map.of(
                "stress",
                "“2” fails even with nothing wrong",
                "tune",
                "It does not keep within its risks under “small”, a robustness test.",
                "run",
                "“small” fits acoustic poorly");
        for (String command : List.of("stress", "tune", "run")) {
            Path out = folder.resolve(command);
            Results.roughy(0, command, study, "--out", out);
            browser.open(out);
            assertTrue(browser.text("main").contains(says.get(command)), browser.text("main"));
            assertEquals(1, browser.count("#answer > h2 + .lead"));
            assertEquals(0, browser.count("main b b"));
            browser.assertEveryChartIsWhole();
            browser.assertQuiet();
        }
        Results.assertShows(
                Results.rows(folder.resolve("run/model_fits.csv"), "operating_model", "small")
                        .get(0)
                        .number("sdnr"),
                browser.table("#conditioning").get(0).get(2));
        Results.assertShows(
                Results.rows(
                                folder.resolve("run/metrics.csv"),
                                "operating_model",
                                "base",
                                "strategy",
                                "2",
                                "period",
                                "all",
                                "metric",
                                "p_below_limit")
                        .get(0),
                "value",
                browser.table("#performance").get(1).get(4));
        assertTrue(browser.text("#futures").contains("Target, 200% of BMSY")
                && browser.text("#answer").contains("above the study's limit"));
        assertFalse(browser.text("#tradeoffs").contains("20% of B0"));
    }
}
