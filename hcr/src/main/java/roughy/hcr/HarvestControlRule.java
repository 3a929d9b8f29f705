package roughy.hcr;

/**
 * Sets a catch limit from what is known. A rule keeps no state of its own: all that it may remember is in the {@link
 * Situation}, so that results never depend on threads or on the order of replicates.
 */
@FunctionalInterface
public interface HarvestControlRule {
    /** In tonnes, 0 or more, before any limit on change. */
    double catchLimit(Situation situation);

    /** Whether the rule calls {@link Situation#estimate}. */
    default boolean needsAssessment() {
        return true;
    }
}
