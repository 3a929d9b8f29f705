package roughy.truth;

import java.util.Arrays;
import roughy.population.KeyedRandom;
import roughy.population.ParameterValues;
import roughy.population.YearClasses;
import roughy.population.dynamics.Population;
import roughy.population.dynamics.Stock;

/** One replicate's true stock. It stands at the start of a year, after any movement. */
public final class Truth {
    /** Where no year classes were estimated, cohorts too young to hold this share of B0 are taken as unseen. */
    private static final double UNSEEN_BIOMASS = 0.02;

    final Nature nature;
    final History history;
    final ParameterValues values;
    final KeyedRandom random;

    private final Stock stock;

    /** The random numbers are the replicate's. The truth can be fished up to and including {@code finalYear}. */
    public Truth(History history, ParameterValues draw, Nature nature, KeyedRandom random, int finalYear) {
        this.history = history;
        this.nature = nature;
        this.random = random;
        values = nature.applyTo(draw);
        Population.Plan plan = Population.Plan.of(history.preFisheryYear(), finalYear + 1)
                .withStrengths(
                        nature.recruitment().strengths(history.model().yearClasses(), firstRandomClass(), random));
        stock = new Stock(history.model(), values, history.catches(), history.lastYear(), plan);
        nature.movement().apply(stock);
    }

    private int firstRandomClass() {
        YearClasses window = history.model().yearClasses();
        if (window.lastYear() >= window.firstYear()) {
            return window.lastYear() + 1;
        }
        Stock unfished = new Stock(
                history.model(),
                values,
                history.catches(),
                history.lastYear(),
                Population.Plan.of(history.lastYear(), history.lastYear() + 1));
        return history.lastYear() - unfished.population().biology().ageHolding(UNSEEN_BIOMASS);
    }

    public Stock stock() {
        return stock;
    }

    /**
     * What came of a year's fishing.
     *
     * @param reported by fishery and feature: the removals that the assessment is told of
     * @param uncaught by feature, the part of the target that the fish were too few to give, in the limit's tonnes
     */
    public record Landings(double[][] reported, double[] uncaught) {}

    /** Fishes for a target on each feature, with implementation error, and moves to the next year. */
    public Landings advance(double[] target) {
        int year = stock.year();
        Implementation implementation = nature.implementation();
        KeyedRandom error = random.and("implementation").and(year);
        double[] removals = new double[target.length];
        Arrays.setAll(
                removals,
                feature -> target[feature] * excess() * error.and(feature).lognormal(implementation.cv()));
        double[][] asked = history.byFishery(removals);
        stock.fish(asked);
        double[][] reported = new double[asked.length][target.length];
        double[] uncaught = new double[target.length];
        for (int feature = 0; feature < target.length; feature++) {
            for (int fishery = 0; fishery < asked.length; fishery++) {
                double taken = stock.taken(year, fishery, feature);
                reported[fishery][feature] = taken / (1 + implementation.unreported());
                uncaught[feature] += taken == asked[fishery][feature]
                        ? 0
                        : (asked[fishery][feature] - taken) * target[feature] / removals[feature];
            }
        }
        nature.movement().apply(stock);
        return new Landings(reported, uncaught);
    }

    /** Removals for each tonne of the limit, on average. */
    double excess() {
        return (1 + nature.implementation().overrun())
                * (1 + nature.implementation().unreported());
    }
}
