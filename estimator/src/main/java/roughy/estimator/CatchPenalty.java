package roughy.estimator;

import java.io.Serializable;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Node;

/**
 * The penalty for catch that the modelled stock could not have given.
 *
 * @param logScale whether the squared shortfall is in log tonnes or in tonnes
 * @param smoothing the half-width, on the log scale, over which the cap on exploitation comes in; 0 is a sharp cap, on
 *     whose corner an optimiser can stall
 */
public record CatchPenalty(double multiplier, boolean logScale, double smoothing) implements Serializable {
    public static final CatchPenalty USUAL = new CatchPenalty(200, true, 0);

    Node score(Population population) {
        Node missed = population.shortfalls();
        if (!logScale) {
            missed = missed.times(-1).exp().subtractedFrom(1).times(population.catches());
        }
        return missed.dot(missed).times(multiplier);
    }
}
