package roughy.population.survey;

import roughy.population.gradient.Node;
import roughy.population.gradient.Operation;

/** The score of one sample's {@link Counts}. */
final class CountScore extends Operation {
    private final Node proportions;
    private final Counts counts;

    CountScore(Node proportions, Counts counts) {
        super(1, proportions);
        this.proportions = proportions;
        this.counts = counts;
    }

    @Override
    protected void forward() {
        result.value[0] = counts.score(proportions.value);
    }

    @Override
    protected void reverse() {
        counts.addSlopes(proportions.value, result.adjoint[0], proportions.adjoint);
    }
}
