package roughy.estimator.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.Surface;
import roughy.estimator.mode.Curvature;
import roughy.estimator.mode.Mode;
import roughy.population.ParameterValues;
import roughy.population.advice.StockEstimate;

/**
 * A NUTS chain that follows the posterior from one year's assessment to the next, keeping its position and what it has
 * learnt.
 *
 * @param centre the mode of the density, about which the metric is measured
 */
record RunningChain(Mode centre, Chain.Adaptation adaptation) implements YearlySampler {
    private static final double ACCEPTANCE = 0.8;
    private static final double CAREFUL_ACCEPTANCE = 0.95;
    private static final int FIRST_WARMUP = 400;
    private static final int SETTLING = 15;

    /** A refit stops at this many draws for each effective one that is wanted. */
    private static final int PATIENCE = 20;

    private record Attempt(
            List<ParameterValues> draws, double ess, int divergences, boolean converged, RunningChain next) {}

    static RunningChain start(Assessment assessment, UniformRandomProvider random) {
        Objective objective = new Objective(assessment);
        Mode centre = Mode.find(objective, objective.density(), objective.start());
        Chain chain = Chain.dispersed(
                objective.density(), centre.point(), Curvature.at(objective.density(), centre.point()), random);
        chain.warmUp(FIRST_WARMUP, ACCEPTANCE);
        return new RunningChain(centre, chain.adaptation());
    }

    @Override
    public Refit refit(
            Assessment assessment,
            Function<ParameterValues, StockEstimate> estimate,
            double wantedEss,
            UniformRandomProvider random) {
        Attempt last = attempts(assessment, wantedEss, random);
        return new Refit(
                last.draws(),
                last.draws().stream().map(estimate).toList(),
                last.ess(),
                last.divergences(),
                last.converged(),
                last.next());
    }

    /** After a failure it tries smaller steps, and then, if the draws meet the cap on exploitation, a softer guide; see {@link CapWall}. */
    private Attempt attempts(Assessment assessment, double wantedEss, UniformRandomProvider random) {
        Objective objective = new Objective(assessment, List.of("status"));
        Mode moved = centre.refit(objective, objective.density());
        int[] positions = centre.positionsOf(moved.coordinates());
        double[] position = moved.point().clone();
        double[] scales = new double[position.length];
        for (int i = 0; i < position.length; i++) {
            position[i] = positions[i] < 0 ? position[i] : adaptation.position()[positions[i]];
            scales[i] = positions[i] < 0 ? 1 : adaptation.scales()[positions[i]];
        }
        Chain chain = new Chain(
                objective.density(),
                moved.point(),
                Curvature.at(objective.density(), moved.point()),
                new Chain.Adaptation(position, scales, adaptation.stepSize()),
                random);
        chain.settle(SETTLING, ACCEPTANCE);
        Attempt refit = sample(objective, moved, chain, wantedEss);
        if (refit.converged()) {
            return refit;
        }
        chain.warmUp(FIRST_WARMUP / 2, CAREFUL_ACCEPTANCE);
        Attempt careful = sample(objective, moved, chain, wantedEss);
        if (careful.converged() || !CapWall.isMetBy(assessment, careful.draws())) {
            return careful;
        }
        Surface guide = objective.softenedDensity(CapWall.multiplier(assessment));
        Mode softer = Mode.find(objective, guide, moved.point());
        Chain guided = Chain.dispersed(guide, softer.point(), Curvature.at(guide, softer.point()), random);
        guided.warmUp(FIRST_WARMUP, CAREFUL_ACCEPTANCE);
        return sample(objective, softer, guided, wantedEss);
    }

    private static Attempt sample(Objective objective, Mode centre, Chain chain, double wantedEss) {
        int most = (int) (PATIENCE * wantedEss);
        int batch = (int) Math.max(20, wantedEss / 4);
        double[] status = new double[most + batch];
        List<ParameterValues> draws = new ArrayList<>();
        int divergences = 0;
        double ess = 0;
        while (!(ess >= wantedEss) && draws.size() < most) {
            for (int i = 0; i < batch; i++) {
                double[] point = chain.next();
                divergences += chain.diverged() ? 1 : 0;
                status[draws.size()] = objective.valueOf("status", point);
                draws.add(objective.values(point));
            }
            // From fewer draws than are wanted, the estimate is too noisy to stop on.
            ess = draws.size() < wantedEss
                    ? 0
                    : essOf(Arrays.copyOf(status, draws.size()), !draws.get(0).equals(draws.get(draws.size() - 1)));
        }
        boolean converged = ess >= wantedEss && YearlySampler.tolerates(divergences, draws.size());
        return new Attempt(draws, ess, divergences, converged, new RunningChain(centre, chain.adaptation()));
    }

    /** Where no estimated parameter bears on status, as when only a q is estimated, every draw has it exactly. */
    static double essOf(double[] status, boolean moved) {
        return moved && Arrays.stream(status).allMatch(each -> each == status[0])
                ? status.length
                : Convergence.bulkEss(status);
    }
}
