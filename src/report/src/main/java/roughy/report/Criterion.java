package roughy.report;

import java.util.Optional;

/**
 * One thing that a standard asks of a strategy.
 *
 * @param objective its short name among the objectives with which the report opens, if it is one of them
 */
record Criterion(
        String name,
        String standard,
        String title,
        Footing footing,
        Optional<String> objective,
        String note,
        boolean everyFeature,
        boolean everyModel,
        Requirement requirement) {

    /** How well its numbers are known. */
    enum Footing {
        READ,
        RECALLED,
        OWN
    }

    /** Made from the numbers themselves, so that it stays true when they are edited. */
    String describe() {
        return requirement.describe()
                + (everyFeature ? ", on every feature" : "")
                + (everyModel ? ", in every operating model" : "");
    }

    /** Whether it asks the same as another, on the same footing, however it is worded. */
    boolean asksTheSameAs(Criterion other) {
        return requirement.equals(other.requirement)
                && everyFeature == other.everyFeature
                && everyModel == other.everyModel
                && footing == other.footing;
    }
}
