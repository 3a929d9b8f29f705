package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;
import roughy.results.tables.CsvRow;

/** Saves charts and tables as a reader does, and opens the files. */
@Timeout(600)
class SavingPageTest {
    private static final String NAME = "=Rēkohu, \"<b>\"";

    @TempDir
    static Path scratch;

    @RegisterExtension
    static Browser browser = new Browser();

    private static Path study;
    private static Path downloads;

    @BeforeAll
    static void start() throws IOException {
        Path file = Files.writeString(
                scratch.resolve("study.yaml"), """
                format_version: 1
                assessment: '%s'
                replicates: 4
                years: 12
                every_operating_model: {conditioning: stated_values}
                operating_models: {base: {weight: 2}, other: {multiply: {b0: 0.9}}, small: {set: robustness, multiply: {b0: 0.8}}}
                strategies: {'%s': {rule: nz, estimator: shortcut}, "-10%%": {rule: {type: constant_catch, tonnes: 200}}}
                """.formatted(Results.INPUTS.resolve("assessment.yaml"), NAME));
        study = scratch.resolve("study");
        Results.roughy(0, "run", file, "--out", study);
        downloads = Files.createDirectory(scratch.resolve("downloads"));
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    }

    @Test
    void aSavedChartSaysWhatItShows() throws Exception {
        browser.open(study);
        browser.choose("strategy", NAME);
        browser.choose("model", "small");
        Element svg = svgOf("#fan-status");
        for (String words : List.of(
                "Biomass under “" + NAME + " [shortcut]”",
                "operating model small (robustness test)",
                "Biomass (% of B0)",
                "90% of futures",
                "Soft limit, 20%",
                "4 replicates")) {
            assertTrue(svg.getTextContent().contains(words), words + " is not in " + svg.getTextContent());
        }
        assertTrue(svg.getElementsByTagName("path").getLength() > 20);
        // LibreOffice draws a colour black if it holds its own opacity.
        String drawing = new String(saved("#fan-status", "Save SVG", ".svg"), StandardCharsets.UTF_8);
        assertFalse(Pattern.compile("rgba|#\\p{XDigit}{8}").matcher(drawing).find());

        // A feature's fan is one operating model's, in a section that is otherwise about the reference set.
        browser.choose("model", "reference_set");
        assertTrue(svgOf("#depletion .small figure").getTextContent().contains("Showing operating model base"));
    }

    @Test
    void aPngHasThreeHundredDotsAnInchOnAnyScreen() throws Exception {
        browser.open(study);
        browser.resize(400);
        byte[] png = saved("#fan-status", "Save PNG", ".png");
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertEquals(1875, image.getWidth());
        assertEquals(0xffffffff, image.getRGB(0, 0));
        int[] plot = image.getRGB(600, 400, 1200, 600, null, 0, 1200);
        assertTrue(Arrays.stream(plot).filter(colour -> colour == 0xff0072b2).count() > 100, "the median is not drawn");

        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        CRC32 checksum = new CRC32();
        checksum.update(png, chunk, 13);
        assertEquals(300, ByteBuffer.wrap(png).getInt(chunk + 4) * 0.0254, 0.01);
        assertEquals((int) checksum.getValue(), ByteBuffer.wrap(png).getInt(chunk + 13));
    }

    @Test
    void aSavedTableHasThePagesFiguresAndNoFormula() throws Exception {
        browser.open(study);
        browser.choose("model", "other");
        String text = new String(saved("#performance", "Save CSV", ".csv"), StandardCharsets.UTF_8);
        assertTrue(text.startsWith("\ufeff\"Strategy\","), text);
        assertTrue(text.contains("\n\"'=R") && text.contains("\n\"'-10%\""), text);
        List<CsvRow> rows = Results.rows(Files.writeString(scratch.resolve("saved.csv"), text.substring(1)));
        assertEquals(NAME + " [shortcut]", rows.get(0).text("Strategy"));
        assertTrue(rows.get(0).text("Note").contains("the true risk could still be up to"), text);
        assertTrue(rows.get(1).text("Showing").startsWith("operating model other;"), text);
        CsvRow expected = Results.rows(
                        study.resolve("metrics.csv"),
                        "operating_model",
                        "other",
                        "strategy",
                        NAME,
                        "scope",
                        "stock",
                        "period",
                        "all",
                        "metric",
                        "mean_catch")
                .get(0);
        Results.assertShows(
                expected, "value", rows.get(0).text(rows.get(0).columns().get(1)));
    }

    @Test
    void aCopiedTablePastesIntoADocumentAsATable() {
        browser.open(study);
        List<List<String>> shown = browser.table("#performance");
        click("#performance", "Copy table");
        assertEquals("Copied", browser.text("#performance [role=status]"));

        browser.driver.get("data:text/html,<div contenteditable style='height: 9em'></div>");
        browser.driver.findElement(By.cssSelector("div")).sendKeys(Keys.chord(Keys.CONTROL, "v"));
        assertEquals(
                shown.toString().replaceAll("[\\s\\h]+", ""),
                browser.table("div").toString().replaceAll("[\\s\\h]+", ""));
        assertTrue(browser.text("div").contains("Showing the reference set"), browser.text("div"));
        assertTrue(browser.text("div").contains("the true risk could still be up to"), browser.text("div"));
        assertEquals(0, browser.count("tbody b"));
    }

    private static Element svgOf(String figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(saved(figure, "Save SVG", ".svg")))
                .getDocumentElement();
    }

    private static void click(String within, String label) {
        WebElement button = browser.driver
                .findElement(By.cssSelector(within))
                .findElement(By.xpath(".//button[.='" + label + "']"));
        browser.driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
        button.click();
    }

    /** The browser gives the file its name only once it is whole. */
    private static byte[] saved(String within, String label, String extension)
            throws IOException, InterruptedException {
        click(within, label);
        while (true) {
            for (File file : downloads.toFile().listFiles()) {
                if (file.getName().endsWith(extension) && file.length() > 0) {
                    byte[] bytes = Files.readAllBytes(file.toPath());
                    Files.delete(file.toPath());
                    return bytes;
                }
            }
            assertEquals("", browser.text(within + " [role=status]"));
            Thread.sleep(50);
        }
    }
}
