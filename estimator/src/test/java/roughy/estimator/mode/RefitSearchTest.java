package roughy.estimator.mode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roughy.estimator.Surface;

class RefitSearchTest {
    private static final double STANDARD_ERROR = 0.12;

    private int gradients;

    /** A share, as a logit, that would be best at a value which may lie beyond its bound, and a second parameter that is tied to it. */
    private Surface valley(double best) {
        return (point, gradient) -> {
            gradients++;
            double share = share(point[0]);
            double off = (share - best) / STANDARD_ERROR;
            double apart = (point[1] - share - best) / 0.02;
            gradient[0] = (off / STANDARD_ERROR - apart / 0.02) * share * (1 - share);
            gradient[1] = apart / 0.02;
            return 1000 + (off * off + apart * apart) / 2;
        };
    }

    private static double share(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** From a full fit to the earlier valley. */
    private double[] refit(double bestBefore, double... bestSince) {
        Bfgs search = Bfgs.cold(valley(bestBefore), new double[2]).withLogits(i -> i == 0);
        search.minimise(1e-6, 5);
        search.measureCurvature();
        for (double best : bestSince) {
            gradients = 0;
            RefitSearch refit = new RefitSearch(valley(best), search.point(), search.inverseHessian(), i -> i == 0);
            assertTrue(refit.run(Mode.TOLERANCE, 2));
            search = refit.search();
        }
        return search.point();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.4",
        "0.3, -0.05",
        "0.3, 0.003",
        "-0.1, 0.003",
        "-0.1, 0.01",
        "-0.1, 0.2",
        "-0.1, -0.002",
        "1.1, 0.995",
        "0.004, 0.001",
        "0.004, -0.004"
    })
    void itEndsWithinAThousandthOfAStandardErrorOfTheMode(double before, double best) {
        double[] mode = refit(before, before, best);

        double exact = Math.max(0, Math.min(1, best));
        assertEquals(exact, share(mode[0]), STANDARD_ERROR / 1000);
        assertEquals(exact + best, mode[1], STANDARD_ERROR / 1000);
    }

    @Test
    void aParameterThatStaysOnItsBoundDoesNotSlowTheSearch() {
        double[][] learnt = {{1e15, 0}, {0, 0.02 * 0.02}};

        assertTrue(
                new RefitSearch(valley(-0.12), new double[] {-30, -0.1}, learnt, i -> i == 0).run(Mode.TOLERANCE, 2));

        assertEquals(2, gradients);
    }

    /** With the exact inverse Hessian of a quadratic, that step lands on the mode. */
    @Test
    void theLastStepTakesNoGradient() {
        Surface bowl = (point, gradient) -> {
            gradients++;
            gradient[0] = 100 * (point[0] - 2);
            return 50 * (point[0] - 2) * (point[0] - 2);
        };
        RefitSearch refit = new RefitSearch(bowl, new double[] {2.00004}, new double[][] {{0.01}}, i -> false);

        assertTrue(refit.run(Mode.TOLERANCE, 0));

        assertEquals(1, gradients);
        assertEquals(2, refit.search().point()[0], 1e-12);
        assertEquals(0, refit.search().value(), 1e-15);
    }
}
