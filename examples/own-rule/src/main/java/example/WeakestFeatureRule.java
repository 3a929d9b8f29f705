package example;

import java.util.Map;
import java.util.Set;
import roughy.hcr.HarvestControlRule;
import roughy.hcr.Situation;
import roughy.population.advice.StockEstimate;

/** Fishes the stock at a constant rate, cut in proportion as its weakest feature falls below a trigger. */
public final class WeakestFeatureRule implements HarvestControlRule {
    private final double rate;
    private final double trigger;

    /** Takes the study's settings. What it throws is shown to the user, with the line of the study. */
    public WeakestFeatureRule(Map<String, Double> settings) {
        if (!settings.keySet().equals(Set.of("rate", "trigger"))) {
            throw new IllegalArgumentException("give a rate and a trigger, not " + settings.keySet());
        }
        rate = settings.get("rate");
        trigger = settings.get("trigger");
    }

    @Override
    public double catchLimit(Situation situation) {
        StockEstimate stock = situation.estimate();
        double weakest = stock.features().stream()
                .mapToDouble(StockEstimate::status)
                .min()
                .orElse(stock.status());
        return stock.catchAtRate(weakest < trigger ? rate * weakest / trigger : rate);
    }
}
