package roughy.hcr;

import java.io.Serializable;
import java.util.NavigableMap;
import roughy.population.Require;

/**
 * An empirical rule: the catch follows an index, with no assessment. The index is measured against its baseline, the
 * mean of its last values before the strategy began. Where there is no baseline the limit stays.
 *
 * @param tonnes the catch when the index stands at {@code target} times its baseline
 * @param limit the multiple of the baseline at which the catch reaches 0; it is linear from there through the target
 * @param values how many of the latest values are averaged, now and for the baseline
 */
public record IndexRule(String index, double tonnes, double target, double limit, int values)
        implements HarvestControlRule, Serializable {

    public IndexRule {
        Require.that(limit >= 0 && limit < target, "the index rule's limit must be below its target");
        Require.that(values >= 1, "the index rule must average at least one value");
    }

    @Override
    public double catchLimit(Situation situation) {
        NavigableMap<Integer, Double> series = situation.index(index);
        double level = latest(series) / latest(series.headMap(situation.firstYear(), false));
        return Double.isNaN(level)
                ? situation.previousLimit()
                : tonnes * situation.catchShare() * Math.max(0, (level - limit) / (target - limit));
    }

    private double latest(NavigableMap<Integer, Double> series) {
        return series.descendingMap().values().stream()
                .limit(values)
                .mapToDouble(x -> x)
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public boolean needsAssessment() {
        return false;
    }
}
