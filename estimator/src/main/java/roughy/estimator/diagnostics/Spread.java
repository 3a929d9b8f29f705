package roughy.estimator.diagnostics;

import roughy.estimator.mcmc.Draws;

/** The median and 95% limits of some draws. */
public record Spread(double median, double lower, double upper) {
    /** One value has no limits. */
    public static Spread of(double... draws) {
        if (draws.length == 1) {
            return new Spread(draws[0], Double.NaN, Double.NaN);
        }
        return new Spread(Draws.quantile(draws, 0.5), Draws.quantile(draws, 0.025), Draws.quantile(draws, 0.975));
    }
}
