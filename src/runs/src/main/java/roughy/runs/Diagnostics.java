package roughy.runs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import roughy.estimator.mcmc.Convergence;
import roughy.estimator.mcmc.Posterior;
import roughy.simulation.Conditioned;

/** How well a posterior was sampled, over all its quantities. The draws are those of each chain. */
record Diagnostics(String variant, int chains, int draws, double worstRhat, double leastEss, int divergences) {
    static Diagnostics of(Conditioned conditioned, String variant) {
        Posterior posterior = Objects.requireNonNull(conditioned.posteriors().get(variant));
        List<Posterior.Summary> summaries = conditioned.summaries(variant);
        return new Diagnostics(
                variant,
                posterior.draws().length,
                posterior.draws()[0].length,
                each(summaries, Convergence::rhat).max().orElse(1),
                each(summaries, Convergence::ess).min().orElse(0),
                posterior.divergences());
    }

    private static DoubleStream each(List<Posterior.Summary> summaries, ToDoubleFunction<Convergence> measure) {
        return summaries.stream()
                .map(Posterior.Summary::convergence)
                .mapToDouble(measure)
                .filter(Double::isFinite);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "Posterior '%s': %d x %,d draws; worst R-hat %.3f, least effective sample size (ESS) %,.0f, divergences %d.",
                variant,
                chains,
                draws,
                worstRhat,
                leastEss,
                divergences);
    }
}
