package roughy.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, used as a reader uses it. Register one in a static field, and it lasts for the class. */
final class Browser implements BeforeAllCallback, AfterAllCallback {
    /** Selenium warns that it has no typed DevTools for this Chromium, which these tests do not use. */
    private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium");

    ChromeDriver driver;

    /** Skips the tests where there is no browser, but for CI, where that is a failure. */
    @Override
    public void beforeAll(ExtensionContext context) {
        Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        String missing = "the report's browser tests need chromium and chromedriver on the PATH";
        assertTrue(found || !"true".equals(System.getenv("CI")), missing);
        assumeTrue(found, missing);
        DEVTOOLS_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync")
                .addArguments("--disable-background-networking", "--disable-component-update")
                .addArguments("--disable-dev-shm-usage", "--lang=de");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    void open(Path folder) {
        resize(1200);
        driver.get(folder.resolve("report.html").toUri().toString());
        try {
            driver.findElement(By.cssSelector("body[data-ready]"));
        } catch (NoSuchElementException neverDrawn) {
            fail(driver.manage().logs().get(LogType.BROWSER).getAll().toString());
        }
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    void choose(String control, String name) {
        driver.findElements(By.cssSelector("#choose-" + control + " option")).stream()
                .filter(option -> name.equals(option.getDomAttribute("value")))
                .findFirst()
                .orElseThrow()
                .click();
    }

    String text(String selector) {
        return driver.findElement(By.cssSelector(selector)).getText().replace('\u00a0', ' ');
    }

    void assertSays(String selector, String words) {
        String text = text(selector);
        assertTrue(text.contains(words), text);
    }

    long count(String selector) {
        return (Long) driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
    }

    /** The rows of the first table within an element, as they read. */
    @SuppressWarnings("unchecked")
    List<List<String>> table(String within) {
        return (List<List<String>>) driver.executeScript(
                "return [...arguments[0].rows].map(row => [...row.cells].map(cell => cell.innerText.trim()))",
                driver.findElement(By.cssSelector(within + " tbody")));
    }

    /** Clicks for the table behind a chart. */
    List<List<String>> tableBehind(String figure) {
        WebElement summary = driver.findElement(By.cssSelector(figure + " summary"));
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", summary);
        summary.click();
        return table(figure);
    }

    /** Opens every drawer, and finds every chart drawn, with a unit on its axes and a table behind it. */
    void assertEveryChartIsWhole() {
        assertEquals(List.of(), driver.executeAsyncScript("""
                const done = arguments[0];
                const pause = () => new Promise((resume) => setTimeout(resume, 50));
                (async () => {
                  for (let shut; (shut = document.querySelectorAll("main details:not([open])")).length > 0; ) {
                    shut.forEach((details) => (details.open = true));
                    while ([...shut].some((details) => details.children.length < 2)) await pause();
                    await pause();
                  }
                  const named = (axis) => axis.type === "category" || /\\(.+\\)|^Year/.test(axis.name);
                  const whole = (figure) => {
                    const option = echarts.getInstanceByDom(figure.querySelector(".plot"))?.getOption();
                    return figure.querySelector("svg path") && figure.querySelector("tbody tr") &&
                      named(option.xAxis[0]) && named(option.yAxis[0]);
                  };
                  const junk = document.querySelector("main").textContent.match(/.{0,40}(NaN|undefined|null|\\[object).{0,40}/g);
                  done([...[...document.querySelectorAll("figure")].filter((one) => !whole(one)).map((one) => one.firstChild.textContent), ...(junk ?? [])]);
                })();
                """));
    }

    /** Since the last call there has been no message in the console, and no request but for the page itself. */
    void assertQuiet() throws JsonProcessingException {
        assertEquals(List.of(), driver.manage().logs().get(LogType.BROWSER).getAll());
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = new ObjectMapper().readTree(entry.getMessage()).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                requests.add(event.at("/params/request/url").asText());
            }
        }
        requests.removeIf(url -> url.equals("data:,"));
        assertTrue(
                !requests.isEmpty() && requests.stream().allMatch(url -> url.matches("file:.*/report.html")),
                requests::toString);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (driver != null) {
            driver.quit();
        }
    }
}
