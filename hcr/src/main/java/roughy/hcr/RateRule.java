package roughy.hcr;

import java.io.Serializable;
import roughy.population.advice.StockEstimate;

/** A fishing rate that follows a ramp in status. A ramp of one point is a constant rate. */
public record RateRule(Ramp rates) implements HarvestControlRule, Serializable {
    @Override
    public double catchLimit(Situation situation) {
        StockEstimate estimate = situation.estimate();
        return estimate.catchAtRate(rates.at(estimate.status()));
    }
}
