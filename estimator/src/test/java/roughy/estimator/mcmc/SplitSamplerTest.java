package roughy.estimator.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import roughy.estimator.Assessment;
import roughy.estimator.Estimated;
import roughy.estimator.Estimates;
import roughy.estimator.Prior;
import roughy.estimator.SmallAssessment;
import roughy.estimator.Unknowns;
import roughy.population.KeyedRandom;

class SplitSamplerTest {
    /** With no data the posterior is the prior. The approximation is put where no trajectory can be accepted. */
    @Test
    void nutsTakesOverWhenTheChainFailsItsChecks() {
        Assessment prior = SmallAssessment.of(
                List.of("stock"),
                new Unknowns(
                        Map.of("b0", Estimated.positive(new Prior.LogNormal(Math.log(10000), 0.2))), null, List.of()),
                100);
        UniformRandomProvider random = new KeyedRandom(1).generator();
        SplitChain.Adaptation useless =
                new SplitChain.Adaptation(new double[1], new double[1], new double[] {1000}, 0.9);
        SplitSampler sampler =
                new SplitSampler(SplitSampler.start(prior, random).centre(), useless);

        YearlySampler.Refit refit =
                sampler.refit(prior, draw -> Estimates.stock(prior, draw).currentState(), 200, random);

        assertTrue(refit.converged() && refit.ess() >= 200);
        double[] b0 = refit.draws().stream().mapToDouble(draw -> draw.get("b0")).toArray();
        assertEquals(Math.log(10000), Math.log(Draws.quantile(b0, 0.5)), 0.04);
        assertEquals(Math.log(10000) - 0.8416 * 0.2, Math.log(Draws.quantile(b0, 0.2)), 0.05);
    }
}
