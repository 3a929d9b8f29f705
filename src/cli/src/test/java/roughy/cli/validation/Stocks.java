package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roughy.cli.Roughy;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.mcmc.Sampling;
import roughy.estimator.mode.Mode;
import roughy.files.assessment.AssessmentFile;
import roughy.files.input.Inputs;
import roughy.population.ParameterValues;
import roughy.population.dynamics.Stock;

/** Loads, fits and samples the shipped stocks. */
final class Stocks {
    static final Path ROOT = Path.of(System.getProperty("roughy.root"));
    static final long SEED = 1;
    static final int THREADS =
            Integer.getInteger("roughy.threads", Runtime.getRuntime().availableProcessors());

    /** For figures that have a tolerance: a median's Monte Carlo error is about 2% of the posterior's standard deviation. */
    static final Sampling LONG = new Sampling(4, 500, 2000, 0.9);

    static final Sampling SHORT = new Sampling(4, 300, 500, 0.9);

    private Stocks() {}

    static Assessment load(String stock, String variant) {
        return load(ROOT.resolve("scenarios").resolve(stock).resolve("assessment.yaml"), variant);
    }

    static Assessment load(Path file, String variant) {
        return AssessmentFile.load(file, variant, new Inputs()).assessment();
    }

    /** Runs a command that must succeed, and returns what it said. */
    static String run(String... command) {
        StringWriter said = new StringWriter();
        assertEquals(0, Roughy.run(command, new PrintWriter(said), new PrintWriter(said)), said::toString);
        return said.toString();
    }

    static Stock at(Assessment assessment, ParameterValues values) {
        return Stock.history(assessment.model(), values, assessment.catches(), assessment.lastYear());
    }

    static Stock atMode(Assessment assessment) {
        Mode mode = Mode.find(new Objective(assessment));
        assertTrue(mode.converged(), "the mode did not converge");
        return at(assessment, mode.values());
    }

    /** A table of numbers with a heading for each column. */
    static List<Map<String, String>> table(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> headings = List.of(lines.get(0).split(","));
            return lines.stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",")))
                    .map(cells -> IntStream.range(0, headings.size())
                            .boxed()
                            .collect(Collectors.toMap(headings::get, cells::get)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
