package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ShippedStudiesTest {
    private static final List<String> STOCKS = List.of(
            "walters-shoal",
            "northwest-chatham-rise",
            "east-south-chatham-rise",
            "northeast-chatham-rise",
            "cascade-plateau",
            "eastern-zone");

    private static String file(String stock, String name) {
        return Stocks.ROOT.resolve("scenarios").resolve(stock).resolve(name).toString();
    }

    @TestFactory
    Stream<DynamicTest> everyVariantAndStudyIsValidAndSaysWhatItAssumes() {
        return STOCKS.stream()
                .map(stock -> DynamicTest.dynamicTest(stock, () -> {
                    String said = Stocks.run("check", file(stock, "assessment.yaml"));
                    assertTrue(said.contains("assumed: ") && said.contains("No errors."), said);
                    assertTrue(Stocks.run("check", file(stock, "study.yaml")).contains("No errors."));
                }));
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> nearlyEveryRefitConverges(@TempDir Path results) {
        return STOCKS.stream()
                .map(stock -> DynamicTest.dynamicTest(stock, () -> {
                    Path out = results.resolve(stock);
                    Stocks.run("run", file(stock, "study.yaml"), "--out", out.toString(), "--replicates", "20");
                    List<Map<String, String>> refits = Stocks.table(out.resolve("refits.csv"));
                    long converged = refits.stream()
                            .filter(refit -> refit.get("converged").equals("true"))
                            .count();
                    assertTrue(
                            refits.size() >= 200 && converged >= 0.99 * refits.size(),
                            converged + " of " + refits.size());
                }));
    }
}
