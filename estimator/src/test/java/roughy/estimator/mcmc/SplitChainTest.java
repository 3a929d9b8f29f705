package roughy.estimator.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roughy.estimator.Surface;
import roughy.estimator.mode.Curvature;
import roughy.population.KeyedRandom;
import roughy.population.gradient.Kernels;

class SplitChainTest {
    private static final int SIZE = 20;

    private static SplitChain chain(Surface density, int bent) {
        return new SplitChain(
                density,
                new double[SIZE],
                Curvature.at(density, new double[SIZE]),
                new Bend(IntStream.range(0, bent).toArray()),
                untuned(),
                new KeyedRandom(1).generator());
    }

    private static SplitChain.Adaptation untuned() {
        return SplitChain.Adaptation.untuned(SIZE);
    }

    /** Each coordinate is the logarithm of an exponential variate, whose quantile is ln(-ln(1 - p)), and which is far from normal. */
    @ParameterizedTest(name = "with {0} coordinates bent")
    @ValueSource(ints = {0, SIZE})
    void theDrawsAreOfTheDensityAndNotOfItsApproximation(int bent) {
        SplitChain chain = chain(
                (point, gradient) -> {
                    Arrays.setAll(gradient, i -> Math.exp(point[i]) - 1);
                    return Arrays.stream(point).map(x -> Math.exp(x) - x).sum();
                },
                bent);
        chain.settle(50);
        double[] draws = IntStream.range(0, 4000)
                .mapToObj(draw -> {
                    chain.advance();
                    return chain.point();
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
        for (double probability : new double[] {0.05, 0.2, 0.5, 0.95}) {
            double quantile = Math.log(-Math.log1p(-probability));
            assertEquals(
                    probability, Arrays.stream(draws).filter(x -> x < quantile).count() / (double) draws.length, 0.01);
        }
    }

    /** A normal density with a mean of 0.5 and a standard deviation of 2, which the chain takes at first to be standard. */
    @Test
    void itLearnsTheDensitysPlaceAndSpread() {
        Surface density = (point, gradient) -> {
            Arrays.setAll(gradient, i -> (point[i] - 0.5) / 4);
            return Arrays.stream(point).map(x -> (x - 0.5) * (x - 0.5) / 8).sum();
        };
        Curvature unit = Curvature.at(
                (point, gradient) -> {
                    System.arraycopy(point, 0, gradient, 0, SIZE);
                    return 0;
                },
                new double[SIZE]);
        SplitChain.Adaptation learnt = untuned();
        SplitChain chain = null;
        for (int round = 0; round < 6; round++) {
            chain = new SplitChain(
                    density, new double[SIZE], unit, new Bend(new int[0]), learnt, new KeyedRandom(round).generator());
            for (int draw = 0; draw < 300; draw++) {
                chain.advance();
            }
            learnt = chain.adaptation();
        }
        assertEquals(0.5, learnt.shifts()[3], 1e-2);
        assertEquals(2, learnt.scales()[3], 1e-2);
        assertEquals(300, chain.independentDraws(), 1);
    }

    @Test
    void aTrajectoryThatLeavesTheDensityIsRejectedAndCounted() {
        SplitChain chain = chain(
                (point, gradient) -> {
                    System.arraycopy(point, 0, gradient, 0, SIZE);
                    return point[0] > 1 ? Double.NaN : Kernels.dot(point, point) / 2;
                },
                0);
        int stays = 0;
        for (int draw = 0; draw < 300; draw++) {
            stays += chain.advance() ? 0 : 1;
            assertTrue(chain.point()[0] <= 1);
        }
        assertTrue(stays > 20);
        assertEquals(stays, chain.divergences());
    }
}
