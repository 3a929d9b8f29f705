package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.report.Results.assertShows;
import static roughy.cli.report.Results.roughy;
import static roughy.cli.report.Results.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import roughy.results.tables.CsvRow;

/** The sentences that stand for charts of risks under 1%. */
class QuietChartsPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    @TempDir
    Path scratch;

    /** Only the small stock ever falls below the limit, so the weights set the reference set's risk. */
    private Path opened(int weightOfLarge) throws IOException {
        new InventedStock(scratch, 40_000);
        Path study = Files.writeString(scratch.resolve("study.yaml"), """
                format_version: 1
                replicates: 20
                years: 30
                every_operating_model: {conditioning: stated_values}
                operating_models: {large: {weight: %s}, small: {weight: 1, multiply: {b0: 0.3}}}
                strategies:
                  light: {rule: {type: constant_catch, tonnes: 10}}
                  heavy: {rule: {type: constant_catch, tonnes: 420}}
                """.formatted(weightOfLarge));
        Path out = scratch.resolve("out");
        roughy(0, "run", study, "--out", out);
        browser.open(out);
        return out;
    }

    private static CsvRow highest(Path file, String model, String... conditions) {
        return Results.where(rows(file, "operating_model", model, "metric", "p_below_20"), conditions).stream()
                .max(Comparator.comparingDouble(row -> row.number("value")))
                .orElseThrow();
    }

    private static void assertGivesTheHighest(String selector, Path file, String... conditions) {
        CsvRow peak = highest(file, "reference_set", conditions);
        assertTrue(peak.number("value") > 0 && peak.number("value") < 0.01);
        String[] parts = browser.text("p" + selector).split(" was |, which leaves room for | the risk reaches ", -1);
        assertShows(peak, "value", parts[1]);
        assertTrue(parts[1].contains("heavy"), parts[1]);
        assertEquals("a risk of 16.9% or more;", parts[2]);
        assertShows(100 * highest(file, "small", conditions).number("value"), parts[3]);
        assertTrue(parts[3].endsWith("% under “small”."), parts[3]);
    }

    @Test
    void aRiskUnderOnePercentIsGivenWithItsErrorAndTheModelsUnderWhichItIsHigher() throws IOException {
        Path out = opened(24);
        assertGivesTheHighest("#yearly-stock", out.resolve("yearly.csv"));
        assertGivesTheHighest("#risk-stock", out.resolve("metrics.csv"), "period", "all");
        assertEquals(1, browser.count("figure#across-stock-p_below_20"));
        browser.choose("model", "small");
        assertEquals(2, browser.count("figure#yearly-stock, figure#risk-stock"));
    }

    @Test
    void aRiskJustOverOnePercentIsDrawn() throws IOException {
        double peak = highest(opened(14).resolve("yearly.csv"), "reference_set").number("value");
        assertTrue(peak >= 0.01 && peak < 0.02, "the peak is " + peak);
        assertEquals(1, browser.count("figure#yearly-stock"));
    }
}
