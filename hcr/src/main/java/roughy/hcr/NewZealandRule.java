package roughy.hcr;

import java.io.Serializable;
import roughy.population.Require;
import roughy.population.advice.StockEstimate;

/**
 * An exploitation rate on a ramp, times vulnerable biomass.
 *
 * @param scaleDown how hard the whole rule is scaled down, for good, by each assessment below {@code scaleBelow}: by
 *     the factor 1 - scaleDown (1 - status / scaleBelow). 0 turns this off
 */
public record NewZealandRule(Ramp rates, double scaleDown, double scaleBelow)
        implements HarvestControlRule, Serializable {
    public static final NewZealandRule USUAL =
            new NewZealandRule(Ramp.through(0.1, 0, 0.3, 0.03375, 0.5, 0.05625), 0, 0.3);

    public NewZealandRule {
        Require.that(scaleDown >= 0 && scaleDown <= 1 && scaleBelow > 0, "scaling down must lie between 0 and 1");
    }

    @Override
    public double catchLimit(Situation situation) {
        StockEstimate estimate = situation.estimate();
        double scale = factor(estimate.status());
        for (double status : situation.earlierStatuses()) {
            scale *= factor(status);
        }
        return scale * rates.at(estimate.status()) * estimate.vulnerableBiomass();
    }

    private double factor(double status) {
        return 1 - scaleDown * Math.max(0, 1 - status / scaleBelow);
    }
}
