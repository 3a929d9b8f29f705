package roughy.estimator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import roughy.population.Area;
import roughy.population.KeyedRandom;
import roughy.population.NumericalMethod;
import roughy.population.Place;
import roughy.population.Sex;
import roughy.population.StockModel;
import roughy.population.dynamics.Population;
import roughy.population.dynamics.Stock;
import roughy.population.equilibrium.Equilibrium;
import roughy.population.survey.Sample;

class GradientTest {
    @Property(tries = 300, seed = "1")
    void gradientsAgreeWithFiniteDifferences(@ForAll long seed, @ForAll boolean withJacobian) {
        Objective objective = new Objective(RandomAssessment.of(seed));
        Surface surface = withJacobian ? objective.density() : objective;
        double[] point = nearStart(objective, seed);
        double[] gradient = new double[point.length];
        double value = surface.evaluate(point, gradient);
        assertTrue(Double.isFinite(value));
        double[] unused = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double[] up = point.clone();
            double[] down = point.clone();
            up[i] += 1e-6;
            down[i] -= 1e-6;
            double difference = (surface.evaluate(up, unused) - surface.evaluate(down, unused)) / 2e-6;
            assertEquals(
                    difference,
                    gradient[i],
                    1e-5 * (1 + Math.abs(difference)) + 1e-8 * Math.abs(value),
                    objective.space().coordinates().get(i));
        }
    }

    @Property(tries = 50, seed = "2")
    void anUndefinedTrialLeavesNoTrace(@ForAll long seed) {
        Objective objective = new Objective(RandomAssessment.of(seed));
        double[] point = nearStart(objective, seed);
        double[] before = new double[point.length];
        double value = objective.evaluate(point, before);
        double[] after = new double[point.length];
        assertFalse(Double.isFinite(
                objective.evaluate(Arrays.stream(point).map(x -> Double.NaN).toArray(), after)));
        assertEquals(value, objective.evaluate(point, after));
        assertArrayEquals(before, after);
    }

    /** The estimator skips through the unfished years, and the stock steps through every one. */
    @Property(tries = 100, seed = "3")
    void theEstimatorAndTheSteppedStockAgree(@ForAll long seed) {
        Assessment assessment = RandomAssessment.of(seed);
        Objective objective = new Objective(assessment, List.of("status"));
        double[] point = nearStart(objective, seed);
        Population.Plan everyYear = Population.Plan.of(assessment.model().firstYear(), assessment.lastYear() + 1)
                .withCap(assessment.pooled(), assessment.catchPenalty().smoothing());
        Stock stock = new Stock(
                assessment.model(), objective.values(point), assessment.catches(), assessment.lastYear(), everyYear);
        assertEquals(objective.valueOf("status", point), stock.status(assessment.lastYear(), Area.STOCK), 1e-9);
    }

    /** The equilibrium is worked out per recruit, apart from the yearly step. */
    @Property(tries = 60, seed = "4")
    void aConstantRateLeadsToTheEquilibrium(@ForAll long seed) {
        Assessment assessment = RandomAssessment.of(seed);
        StockModel model = assessment.model();
        Assume.that(model.fisheries().size() == 1);
        Stock stock = new Stock(model, assessment.values(), assessment.catches(), 2000, Population.Plan.of(2000, 2601));
        double rate = stock.equilibrium().rateAtStatus(0.7) * 0.9;
        while (stock.year() <= 2600) {
            stock.fish(new double[][] {
                stock.currentState().features().stream()
                        .mapToDouble(feature -> feature.catchAtRate(rate))
                        .toArray()
            });
        }
        Equilibrium.Point expected = stock.equilibrium().at(rate);
        assertEquals(expected.status(), stock.status(2600, Area.STOCK), 1e-6);
        assertEquals(expected.yield(), stock.taken(2600, Area.STOCK) / stock.b0(Area.STOCK), 1e-6);
    }

    @Property(tries = 50, seed = "5")
    void coordinatesAndValuesAreInverses(@ForAll long seed) {
        Objective objective = new Objective(RandomAssessment.of(seed));
        double[] point = nearStart(objective, seed);
        assertArrayEquals(point, objective.pointOf(objective.values(point)), 1e-9);
    }

    private static double[] nearStart(Objective objective, long seed) {
        UniformRandomProvider random = new KeyedRandom(seed).and("point").generator();
        return Arrays.stream(objective.start())
                .map(x -> x + random.nextDouble(-0.05, 0.05))
                .toArray();
    }

    /** The first method takes none of the second's faster ways. */
    @Property(tries = 600, seed = "6")
    void theNumericalMethodsAgree(@ForAll long seed, @ForAll RandomAssessment.Kind kind) {
        assertMethodsAgree(RandomAssessment.of(seed, kind), seed);
    }

    /** The second method scores age samples in groups. Some here have no fish at the youngest or oldest ages, and some have many at one. */
    @Property(tries = 30, seed = "7")
    void theMethodsAgreeOnManyAgeSamples(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
        Assessment stock = SmallAssessment.of(
                List.of("stock"),
                new Unknowns(
                        Map.of("m", Estimated.positive(Prior.UNIFORM)),
                        Estimated.positive(Prior.lognormalByMean(1, 0.5)),
                        List.of()),
                400);
        UniformRandomProvider random = new KeyedRandom(seed).generator();
        List<Sample> samples = IntStream.range(0, count)
                .mapToObj(sample -> {
                    double[] proportions = new double[10];
                    int youngest = random.nextInt(6);
                    int end = random.nextInt(youngest + 1, 11);
                    IntStream.range(0, 50).forEach(fish -> proportions[random.nextInt(youngest, end)] += 0.02);
                    return new Sample(
                            "ages",
                            new Place(stock.lastYear() - sample, Area.STOCK),
                            Sex.BOTH,
                            proportions,
                            new double[] {30});
                })
                .toList();

        assertMethodsAgree(stock.with(stock.observations().plus(samples)), seed);
    }

    private static void assertMethodsAgree(Assessment assessment, long seed) {
        Objective first = new Objective(assessment.with(NumericalMethod.FIRST));
        Objective second = new Objective(assessment);
        double[] point = nearStart(first, seed);
        double[] expected = new double[point.length];
        double[] gradient = new double[point.length];
        double value = first.evaluate(point, expected);
        second.evaluate(second.start(), gradient);
        assertEquals(value, second.evaluate(point, gradient), 1e-8 * (1 + Math.abs(value)));
        for (int i = 0; i < point.length; i++) {
            assertEquals(
                    expected[i],
                    gradient[i],
                    1e-7 * (1 + Math.abs(expected[i])) + 1e-12 * Math.abs(value),
                    first.space().coordinates().get(i));
        }
    }
}
