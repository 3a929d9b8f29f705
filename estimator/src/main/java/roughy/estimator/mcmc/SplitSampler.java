package roughy.estimator.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.mode.Curvature;
import roughy.estimator.mode.Mode;
import roughy.population.ParameterValues;
import roughy.population.advice.StockEstimate;

/**
 * Samples each year with a {@link SplitChain}. A sample that fails its checks is taken again in shorter steps, and then by NUTS, which
 * copes with more.
 *
 * @param centre the mode of the density, about which it is approximated
 */
record SplitSampler(Mode centre, SplitChain.Adaptation adaptation) implements YearlySampler {
    private static final int FIRST_ROUNDS = 3;
    private static final int FIRST_DRAWS = 100;
    private static final int SETTLING = 8;

    /** An attempt stops at this many draws for each effective one that is wanted. */
    private static final int PATIENCE = 7;

    /**
     * A chain with steps under this, or whose draws are worth less than this share of what they should be, is on a posterior that is far from
     * normal. A short sample overstates its effective size there, so more is asked of it.
     */
    private static final double EASY_STEP = 0.25;

    private static final double EASY_WORTH = 0.7;
    private static final double MARGIN = 2;

    /** A chain that stays put for this long has met a place that is too narrow for its steps, and may be shunning others like it. */
    private static final int LONGEST_STAY = 12;

    private static final int BATCH = 10;
    private static final double CAREFUL_STEP = 0.4;
    private static final double FIRST_NUTS_STEP = 0.2;

    static SplitSampler start(Assessment assessment, UniformRandomProvider random) {
        Objective objective = new Objective(assessment);
        Mode centre = Mode.find(objective, objective.density(), objective.start());
        Curvature curvature = Curvature.at(objective.density(), centre.point());
        Bend bend = Bend.ofYearClasses(objective);
        SplitChain.Adaptation learnt = SplitChain.Adaptation.untuned(centre.point().length);
        for (int round = 0; round < FIRST_ROUNDS; round++) {
            SplitChain chain = new SplitChain(objective.density(), centre.point(), curvature, bend, learnt, random);
            chain.settle(2 * SETTLING);
            for (int draw = 0; draw < FIRST_DRAWS; draw++) {
                chain.advance();
            }
            learnt = chain.adaptation();
        }
        return new SplitSampler(centre, learnt);
    }

    @Override
    public Refit refit(
            Assessment assessment,
            Function<ParameterValues, StockEstimate> estimate,
            double wantedEss,
            UniformRandomProvider random) {
        Objective objective = new Objective(assessment);
        Mode moved = centre.refit(objective, objective.density());
        Curvature curvature = Curvature.at(objective.density(), moved.point());
        Bend bend = Bend.ofYearClasses(objective);
        SplitChain.Adaptation carried = adaptation.rearranged(centre.positionsOf(moved.coordinates()));
        SplitChain.Adaptation careful = carried.withStep(CAREFUL_STEP * carried.step());
        for (SplitChain.Adaptation from : List.of(carried, careful)) {
            SplitChain chain = new SplitChain(objective.density(), moved.point(), curvature, bend, from, random);
            chain.settle(SETTLING);
            Optional<Refit> refit = sample(objective, moved, chain, estimate, wantedEss);
            if (refit.isPresent()) {
                return refit.get();
            }
        }
        Refit byNuts = new RunningChain(moved, new Chain.Adaptation(moved.point(), carried.scales(), FIRST_NUTS_STEP))
                .refit(assessment, estimate, MARGIN * wantedEss, random);
        boolean converged = byNuts.ess() >= wantedEss
                && YearlySampler.tolerates(byNuts.divergences(), byNuts.draws().size());
        return new Refit(
                byNuts.draws(),
                byNuts.estimates(),
                byNuts.ess(),
                byNuts.divergences(),
                converged,
                new SplitSampler(moved, careful));
    }

    /** Gives up as soon as it cannot pass. */
    private static Optional<Refit> sample(
            Objective objective,
            Mode centre,
            SplitChain chain,
            Function<ParameterValues, StockEstimate> estimate,
            double wantedEss) {
        List<ParameterValues> draws = new ArrayList<>();
        List<StockEstimate> estimates = new ArrayList<>();
        double most = PATIENCE * wantedEss;
        int stay = 0;
        while (draws.size() < most && stay < LONGEST_STAY && YearlySampler.tolerates(chain.divergences(), most)) {
            stay = chain.advance() ? 0 : stay + 1;
            boolean repeated = stay > 0 && !draws.isEmpty();
            draws.add(repeated ? draws.get(draws.size() - 1) : objective.values(chain.point()));
            estimates.add(repeated ? estimates.get(estimates.size() - 1) : estimate.apply(draws.get(draws.size() - 1)));
            if (draws.size() % BATCH == 0
                    && chain.independentDraws() >= wantedEss
                    && YearlySampler.tolerates(chain.divergences(), draws.size())) {
                double ess = essOf(estimates, StockEstimate::status);
                double least = Math.min(ess, essOf(estimates, StockEstimate::vulnerableBiomass));
                boolean easy = chain.step() >= EASY_STEP && least >= EASY_WORTH * chain.independentDraws();
                if (least >= (easy ? 1 : MARGIN) * wantedEss) {
                    return Optional.of(new Refit(
                            draws,
                            estimates,
                            ess,
                            chain.divergences(),
                            true,
                            new SplitSampler(centre, chain.adaptation())));
                }
            }
        }
        return Optional.empty();
    }

    private static double essOf(List<StockEstimate> estimates, ToDoubleFunction<StockEstimate> quantity) {
        return RunningChain.essOf(estimates.stream().mapToDouble(quantity).toArray(), true);
    }
}
