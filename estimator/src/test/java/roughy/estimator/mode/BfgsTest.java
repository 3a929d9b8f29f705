package roughy.estimator.mode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BfgsTest {
    @Test
    void findsTheEndOfRosenbrocksValley() {
        Bfgs search = Bfgs.cold(
                (x, gradient) -> {
                    double off = x[1] - x[0] * x[0];
                    gradient[0] = -400 * x[0] * off - 2 * (1 - x[0]);
                    gradient[1] = 200 * off;
                    return 100 * off * off + (1 - x[0]) * (1 - x[0]);
                },
                new double[] {-1.2, 1});
        assertTrue(search.minimise(1e-9, 2));
        assertArrayEquals(new double[] {1, 1}, search.point(), 1e-8);
    }

    /** At a logit of 25 the gradient is 1e-9, wherever the mode lies. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.3", "1.5, 1"})
    void aParameterStaysOnItsBoundOnlyIfTheModeIsThere(double best, double expected) {
        Bfgs search = Bfgs.cold(
                        (x, gradient) -> {
                            double share = 1 / (1 + Math.exp(-x[0]));
                            gradient[0] = 100 * (share - best) * share * (1 - share);
                            return 50 * (share - best) * (share - best);
                        },
                        new double[] {25})
                .withLogits(coordinate -> true);
        assertTrue(search.minimise(1e-3, 2));
        assertEquals(expected, 1 / (1 + Math.exp(-search.point()[0])), 1e-4);
    }

    @Test
    void anUndefinedStartIsAFailureAndNotAHang() {
        assertFalse(Bfgs.cold((x, gradient) -> Double.NaN, new double[3]).minimise(1e-3, 2));
    }
}
