package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PublishedFiguresTest {
    private static Stream<DynamicTest> tests(Check.Use use) {
        return Check.all().stream()
                .filter(check -> check.use() == use)
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    List<Figure> figures = check.figures().get();
                    assertTrue(
                            figures.stream()
                                    .anyMatch(figure -> !figure.tolerances().isEmpty()),
                            "nothing is tested");
                    assertEquals(
                            List.of(),
                            figures.stream()
                                    .filter(figure -> !figure.holds())
                                    .map(Figure::row)
                                    .toList());
                }));
    }

    @TestFactory
    Stream<DynamicTest> publishedFiguresHold() {
        return tests(Check.Use.TESTED);
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> publishedPosteriorsHold() {
        return tests(Check.Use.SLOW);
    }

    @Test
    void aFigureMissesWhenItsMedianOrATestedLimitDoes() {
        List<Figure.Tolerance> both = List.of(Figure.percent(10), Figure.within(4));
        assertTrue(new Figure("", "1,000 (30-50)", List.of(1099.0, 26.5, 53.5), both).holds());
        assertFalse(new Figure("", "1,000 (30-50)", List.of(1101.0, 30.0, 50.0), both).holds());
        assertFalse(new Figure("", "1,000 (30-50)", List.of(1000.0, 30.0, 54.5), both).holds());
        assertFalse(Figure.of("", "1", Double.NaN, Figure.within(1)).holds());
    }

    @Test
    void thePageHasATableForEveryCheck() throws IOException {
        String page = Files.readString(ValidationPage.PAGE);
        for (Check check : Check.all()) {
            Matcher table = ValidationPage.tableOf(check).matcher(page);
            assertTrue(table.find() && table.group().contains("| Published |"), check.name());
        }
    }
}
