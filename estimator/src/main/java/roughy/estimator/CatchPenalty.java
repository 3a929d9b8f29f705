package roughy.estimator;

import java.io.Serializable;

/**
 * The penalty for catch that the modelled stock could not have given.
 *
 * @param logScale whether the squared shortfall is in log tonnes or in tonnes
 * @param smoothing the half-width, on the log scale, over which the cap on exploitation comes in; 0 is a sharp cap, on
 *     whose corner an optimiser can stall
 */
public record CatchPenalty(double multiplier, boolean logScale, double smoothing) implements Serializable {
    public static final CatchPenalty USUAL = new CatchPenalty(200, true, 0);
}
