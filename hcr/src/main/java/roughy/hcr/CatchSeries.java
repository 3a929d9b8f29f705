package roughy.hcr;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Catches fixed in advance, each holding from its year to the next one's. Before the first, the limit stays. */
public record CatchSeries(NavigableMap<Integer, Double> tonnesFrom) implements HarvestControlRule, Serializable {
    public CatchSeries {
        tonnesFrom = Collections.unmodifiableNavigableMap(new TreeMap<>(tonnesFrom));
    }

    public static CatchSeries constant(double tonnes) {
        return new CatchSeries(new TreeMap<>(Map.of(0, tonnes)));
    }

    @Override
    public double catchLimit(Situation situation) {
        Map.Entry<Integer, Double> step = tonnesFrom.floorEntry(situation.year());
        return step == null ? situation.previousLimit() : step.getValue() * situation.catchShare();
    }

    @Override
    public boolean needsAssessment() {
        return false;
    }
}
