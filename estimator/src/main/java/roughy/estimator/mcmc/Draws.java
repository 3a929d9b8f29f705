package roughy.estimator.mcmc;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Summaries of draws. */
public final class Draws {
    private Draws() {}

    /** R's default quantile (type 7). */
    public static double quantile(double[] draws, double probability) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(draws, Math.max(Double.MIN_VALUE, 100 * probability));
    }
}
