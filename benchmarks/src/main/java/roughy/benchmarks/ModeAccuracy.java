package roughy.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import roughy.estimator.Assessment;
import roughy.estimator.Estimates;
import roughy.estimator.Objective;
import roughy.estimator.mode.Bfgs;
import roughy.estimator.mode.Mode;
import roughy.estimator.refit.Estimator;
import roughy.estimator.refit.ModeEstimator;
import roughy.files.input.Inputs;
import roughy.hcr.limits.Manager;
import roughy.population.advice.StockEstimate;
import roughy.results.posterior.CheckedDraws;
import roughy.simulation.AssessmentPlan;
import roughy.simulation.Conditioned;
import roughy.simulation.Strategy;
import roughy.simulation.Study;
import roughy.simulation.estimators.EstimatorChoice;
import roughy.simulation.loop.Decision;
import roughy.simulation.loop.Simulation;

/** Sets the catch limits of a study's mode refits against those of the same fits, taken on until the gradient is a thousandth of the size. */
public final class ModeAccuracy {
    private static final double FAR_OUT = 7;

    private ModeAccuracy() {}

    /** Takes the checkout's folder, the study and the number of replicates. Its first strategy is run under the mode. */
    public static void main(String[] arguments) {
        Study stated =
                CheckedDraws.readStudy(Path.of(arguments[1]), new Inputs()).study();
        Strategy first = stated.strategies().get(0);
        AssessmentPlan plan = first.assessment();
        Strategy strategy = new Strategy(
                first.name(),
                first.monitoring(),
                new AssessmentPlan(
                        new EstimatorChoice.AtMode(0.6), plan.variant(), plan.lags(), plan.interval(), false, null),
                first.limits(),
                first.fleet());
        Study study = stated.with(stated.operatingModels().subList(0, 1), List.of(strategy));
        Simulation simulation = new Simulation(study, Conditioned.of(study, 1));
        Assessment assessment = ModeEstimator.asFitted(study.assessment(plan.variant()), 0.6);
        Mode start = Mode.find(new Objective(assessment));
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int replicate = 1; replicate <= Integer.parseInt(arguments[2]); replicate++) {
            Mode mode = start;
            for (Decision decision :
                    simulation.decisions(replicate, study.operatingModels().get(0), strategy)) {
                Estimator.Data data = decision.data();
                Objective objective =
                        new Objective(assessment.updated(data.lastDataYear(), data.catches(), data.observations()));
                mode = mode.refit(objective);
                if (mode.converged()) {

                    errors.accept(Math.abs(limit(strategy, objective, mode.point(), decision)
                                    / limit(strategy, objective, fullyConverged(objective, mode), decision)
                            - 1));
                }
            }
        }
        Clock.report("refits", (double) errors.getCount());
        Clock.report("mean_error", errors.getAverage());
        Clock.report("worst_error", errors.getMax());
    }

    /** A logit far out may be stranded there with hardly any gradient, so it is also searched from nearer the middle. */
    private static double[] fullyConverged(Objective objective, Mode mode) {
        Bfgs further = new Bfgs(
                objective,
                mode.point(),
                Stream.of(mode.inverseHessian()).map(double[]::clone).toArray(double[][]::new));
        further.minimise(Mode.TOLERANCE / 1000, 2);
        double[] inside = mode.point().clone();
        Arrays.setAll(
                inside,
                i -> objective.space().hasTwoBounds(i) && Math.abs(inside[i]) > FAR_OUT
                        ? Math.copySign(FAR_OUT / 2, inside[i])
                        : inside[i]);
        if (Arrays.equals(inside, mode.point())) {
            return further.point();
        }
        Mode other = Mode.find(objective, objective, inside);
        return other.objective() < further.value() ? other.point() : further.point();
    }

    private static double limit(Strategy strategy, Objective objective, double[] point, Decision decision) {
        Estimator.Data data = decision.data();
        StockEstimate estimate = Estimates.carried(
                        objective.assessment(), objective.values(point), data.catches(), data.year() - 1)
                .currentState();
        Manager manager = strategy.manager(Conditioned.history(objective.assessment()));
        manager.review(data.year(), estimate, data.observations(), List::of, data.lastDataYear());
        return manager.ruleCatch();
    }
}
