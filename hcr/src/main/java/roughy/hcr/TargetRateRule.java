package roughy.hcr;

import java.io.Serializable;
import roughy.population.Require;
import roughy.population.advice.StockEstimate;

/**
 * A ramp of multiples of the rate that holds the stock at a target status, which each assessment works out afresh.
 */
public record TargetRateRule(Ramp multiples, double target) implements HarvestControlRule, Serializable {
    public TargetRateRule {
        Require.that(target > 0 && target < 1, "the target status must lie between 0 and 1");
    }

    /** No fishing up to the limit, and the target's rate from the breakpoint on: Australia's is 20:35:48. */
    public static TargetRateRule hockeyStick(double limit, double breakpoint, double target) {
        return new TargetRateRule(Ramp.through(limit, 0, breakpoint, 1), target);
    }

    @Override
    public double catchLimit(Situation situation) {
        StockEstimate estimate = situation.estimate();
        return estimate.catchAtRate(multiples.at(estimate.status()) * estimate.rateAtStatus(target));
    }
}
