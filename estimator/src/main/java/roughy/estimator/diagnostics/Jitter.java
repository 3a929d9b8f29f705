package roughy.estimator.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import roughy.estimator.Assessment;
import roughy.estimator.Estimated;
import roughy.estimator.Objective;
import roughy.estimator.Parallel;
import roughy.estimator.mode.Mode;
import roughy.population.KeyedRandom;

/**
 * The assessment fitted from scattered starting values, to look for a better mode.
 *
 * @param runs the fit from the stated values first
 */
public record Jitter(List<Run> runs) {
    /** Objectives nearer than this are taken to be the same mode. */
    static final double SAME = 0.01;

    /** Against the fit from the stated values. A better objective counts whether or not its fit converged. */
    public enum Outcome {
        SAME,
        BETTER,
        WORSE,
        FAILED
    }

    /** The estimates are the headline quantities and then the parameters. */
    public record Run(double objective, double largestGradient, boolean converged, List<Band> estimates) {}

    /**
     * @param spread the standard deviation of each start's change, in the coordinates that are searched: about a CV for
     *     a positive parameter. A parameter without bounds has it scaled by its size, where that is above 1
     */
    public static Jitter of(Assessment assessment, int count, double spread, long seed, int threads) {
        Objective stated = new Objective(assessment);
        List<Run> runs = new ArrayList<>(List.of(run(stated, Cautions.modeOf(stated))));
        Parallel.inOrder(
                IntStream.rangeClosed(1, count).boxed().toList(),
                threads,
                number -> {
                    Objective objective = new Objective(assessment);
                    double[] start = scattered(
                            objective,
                            spread,
                            new KeyedRandom(seed).and("jitter").and(number));
                    return run(objective, Mode.find(objective, objective, start));
                },
                runs::add);
        return new Jitter(runs);
    }

    private static double[] scattered(Objective objective, double spread, KeyedRandom random) {
        double[] start = objective.start();
        for (int i = 0; i < start.length; i++) {
            Estimated setting = objective.space().setting(i);
            boolean unbounded = Double.isInfinite(setting.lower()) && Double.isInfinite(setting.upper());
            start[i] += spread
                    * (unbounded ? Math.max(1, Math.abs(start[i])) : 1)
                    * random.and(i).normal();
        }
        return start;
    }

    private static Run run(Objective objective, Mode mode) {
        return new Run(
                mode.objective(),
                mode.largestGradient(),
                mode.converged(),
                new KeyQuantities(objective).withoutLimits(mode.values()));
    }

    /** How far a run's objective lies above that of the fit from the stated values. */
    public double difference(Run run) {
        return run.objective() - runs.get(0).objective();
    }

    /** Of the scattered starts. */
    public int count(Outcome outcome) {
        return (int)
                runs.stream().skip(1).filter(run -> outcome(run) == outcome).count();
    }

    private Outcome outcome(Run run) {
        if (difference(run) < -SAME) {
            return Outcome.BETTER;
        }
        return !run.converged() ? Outcome.FAILED : difference(run) > SAME ? Outcome.WORSE : Outcome.SAME;
    }

    public List<String> warnings() {
        return count(Outcome.BETTER) == 0
                ? List.of()
                : List.of(
                        count(Outcome.BETTER) + " of " + (runs.size() - 1) + " starts found a lower objective than the"
                                + " fit, which is therefore only a local mode. Start from the best row of jitter.csv.");
    }
}
