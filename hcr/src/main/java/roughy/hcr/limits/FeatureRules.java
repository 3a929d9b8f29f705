package roughy.hcr.limits;

import java.io.Serializable;
import java.util.List;
import roughy.population.Require;

/**
 * How features are managed.
 *
 * @param shares for {@code STATED_SHARES}, by feature; they are scaled to sum to 1
 * @param maxRate caps each feature's catch at this rate on its estimated biomass; infinite for no cap
 * @param closeBelow the estimated status under which a feature closes; 0 for never
 * @param reopenAbove the estimated status at which it opens again
 * @param rotation groups of features that open in turn; a feature in no group is always open
 * @param rotationYears how long each group stays open
 */
public record FeatureRules(
        Split split,
        List<Double> shares,
        double maxRate,
        double closeBelow,
        double reopenAbove,
        List<List<Integer>> rotation,
        int rotationYears)
        implements Serializable {

    public static final FeatureRules NONE =
            new FeatureRules(Split.NONE, List.of(), Double.POSITIVE_INFINITY, 0, 0, List.of(), 1);

    /** How the limit is split among features. */
    public enum Split {
        /** It is not: the fleet goes where it will. */
        NONE,
        PAST_SHARES,
        STATED_SHARES,
        /** By estimated shares of the vulnerable biomass. */
        ESTIMATED_SHARES,
        /** The rule is applied to each feature, and the stock's limit is the sum. */
        RULE_BY_FEATURE
    }

    public FeatureRules {
        shares = List.copyOf(shares);
        rotation = rotation.stream().map(List::copyOf).toList();
        Require.that(
                reopenAbove >= closeBelow, "a feature cannot reopen at a lower status than that at which it closes");
        Require.that(rotationYears >= 1, "a group of features must stay open for at least a year");
    }

    /** Whether estimates are needed, whatever the rule. */
    public boolean needsAssessment() {
        return split == Split.ESTIMATED_SHARES || Double.isFinite(maxRate) || closeBelow > 0;
    }

    boolean isRested(int feature, int yearsSinceStart) {
        return rotation.stream().anyMatch(group -> group.contains(feature))
                && !rotation.get(yearsSinceStart / rotationYears % rotation.size())
                        .contains(feature);
    }
}
