package roughy.estimator.mcmc;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import roughy.estimator.Assessment;
import roughy.population.NumericalMethod;
import roughy.population.ParameterValues;
import roughy.population.advice.StockEstimate;

/** Follows the posterior from one year's assessment to the next. It never changes: each refit gives the one for the next year. */
public interface YearlySampler extends Serializable {
    /** The share of divergent draws beyond which a sample is poor. */
    double TOLERATED_DIVERGENCE = 0.02;

    /**
     * One year's sample.
     *
     * @param estimates one for each draw
     * @param ess of status
     * @param converged whether that reached its target, with few divergences
     */
    record Refit(
            List<ParameterValues> draws,
            List<StockEstimate> estimates,
            double ess,
            int divergences,
            boolean converged,
            YearlySampler next) {}

    static boolean tolerates(int divergences, double draws) {
        return divergences <= TOLERATED_DIVERGENCE * draws;
    }

    /** Warms up from nothing. The assessment must be one {@link Assessment#forPosterior}. */
    static YearlySampler start(Assessment assessment, UniformRandomProvider random) {
        return assessment.model().method() == NumericalMethod.FIRST
                ? RunningChain.start(assessment, random)
                : SplitSampler.start(assessment, random);
    }

    /** Samples until status has the wanted effective sample size. */
    Refit refit(
            Assessment assessment,
            Function<ParameterValues, StockEstimate> estimate,
            double wantedEss,
            UniformRandomProvider random);
}
