package roughy.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.mode.Mode;
import roughy.estimator.refit.Estimator;
import roughy.estimator.refit.PosteriorEstimator;
import roughy.files.assessment.AssessmentFile;
import roughy.files.input.Inputs;
import roughy.population.KeyedRandom;
import roughy.simulation.Study;

/** Our side of the comparison with TMB: the peer case's 30 yearly refits, one gradient, and posterior refits. */
public final class PeerRefits {
    private static final int FIRST_FIT = 2017;
    private static final int REFITS = 30;
    private static final double WARM_MILLISECONDS = 4000;

    private final Assessment all;
    private final Mode first;
    private long gradients;

    private PeerRefits(Assessment all) {
        this.all = all;
        first = Mode.find(new Objective(all.through(FIRST_FIT)));
    }

    /** Takes the checkout's folder. */
    public static void main(String[] arguments) {
        Path file = Path.of(arguments[0], "scenarios", "peer-case", "assessment.yaml");
        PeerRefits peer = new PeerRefits(
                AssessmentFile.load(file, Study.BASE, new Inputs()).assessment());
        Clock.report("first_pass_refit_ms", Clock.cpuOf(peer::refitAll) / REFITS);
        Clock.report("gradients_per_refit", (double) peer.gradients / REFITS);
        Clock.report("refit_ms", Clock.warmCpuOf(WARM_MILLISECONDS, peer::refitAll) / REFITS);
        DoubleSummaryStatistics largest = new DoubleSummaryStatistics();
        peer.refitAll((objective, mode) -> largest.accept(largestGradient(objective, mode)));
        Clock.report("worst_max_gradient", largest.getMax());
        peer.timeGradient();
        List<Estimator.Assessed> refits = new ArrayList<>();
        Clock.report("posterior_refit_ms", peer.timePosterior(1, refits));
        Clock.report("warm_posterior_refit_ms", (peer.timePosterior(2, refits) + peer.timePosterior(3, refits)) / 2);
        Clock.report(
                "least_ess",
                refits.stream().mapToDouble(refit -> refit.checks().ess()).min().orElseThrow());
        Clock.report(
                "divergences",
                refits.stream()
                        .limit(REFITS)
                        .mapToInt(refit -> refit.checks().divergences())
                        .sum());
    }

    /** Each refit wires its own objective, as each of TMB's tapes its own. */
    private Mode refitAll(BiConsumer<Objective, Mode> then) {
        Mode mode = first;
        for (int year = FIRST_FIT + 1; year <= FIRST_FIT + REFITS; year++) {
            Objective objective = new Objective(all.through(year));
            mode = mode.refit(objective);
            then.accept(objective, mode);
        }
        return mode;
    }

    private Mode refitAll() {
        return refitAll((objective, mode) -> gradients += objective.evaluations());
    }

    /** Where a refit ends, which the refit itself may not work out. */
    static double largestGradient(Objective objective, Mode mode) {
        double[] gradient = new double[mode.point().length];
        objective.evaluate(mode.point(), gradient);
        return Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
    }

    private void timeGradient() {
        Objective objective = new Objective(all);
        double[] mode = refitAll().point();
        UniformRandomProvider random = new KeyedRandom(1).generator();
        double[] point = new double[mode.length];
        double[] gradient = new double[mode.length];
        Clock.report("gradient_ms", Clock.warmCpuOf(WARM_MILLISECONDS / 4, () -> {
            Arrays.setAll(point, i -> mode[i] + random.nextDouble(-1e-3, 1e-3));
            objective.evaluate(point, gradient);
        }));
    }

    /** Through the closed loop's own estimator, so that turning the draws into advice is counted too. */
    private double timePosterior(int seed, List<Estimator.Assessed> refits) {
        KeyedRandom random = new KeyedRandom(seed);
        Assessment real = all.through(FIRST_FIT);
        Estimator estimator = PosteriorEstimator.start(real, 0.5, 100, random).begin(random);
        return Clock.cpuOf(() -> {
                    for (int year = FIRST_FIT + 1; year <= FIRST_FIT + REFITS; year++) {
                        refits.add(estimator.assess(
                                new Estimator.Data(year + 1, year, all.catches().through(year), all.observations())));
                    }
                })
                / REFITS;
    }
}
