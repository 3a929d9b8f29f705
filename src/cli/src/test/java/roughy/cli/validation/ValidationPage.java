package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Rewrites the tables of docs/validation.md, and leaves its prose. Its name keeps it out of every ordinary build; the page
 * gives the command that runs it.
 */
class ValidationPage {
    static final Path PAGE = Stocks.ROOT.resolve("docs/validation.md");

    static Pattern tableOf(Check check) {
        return Pattern.compile("(<!-- " + Pattern.quote(check.name()) + " -->\n)(?:\\|.*\n)*");
    }

    @TestFactory
    Stream<DynamicTest> write() {
        return Check.all().stream()
                .filter(check -> check.name().matches(System.getProperty("roughy.tables", ".*")))
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> {
                    String table =
                            "| Quantity | Published | Reproduced | Difference | Tolerance | Result |\n|---|---|---|---|---|---|\n"
                                    + check.figures().get().stream()
                                            .map(figure -> figure.row() + "\n")
                                            .collect(Collectors.joining());
                    Matcher place = tableOf(check).matcher(Files.readString(PAGE));
                    assertTrue(place.find(), "the page has no marker for " + check.name());
                    Files.writeString(PAGE, place.replaceFirst("$1" + Matcher.quoteReplacement(table)));
                }));
    }
}
