package roughy.estimator.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import roughy.estimator.Objective;
import roughy.estimator.mode.Curvature;

/**
 * Standard errors at the mode. A quantity's variance is the sum of its squared slopes along directions in which the
 * curvature is 1, so two runs of the model for each parameter serve any number of quantities. A parameter on a bound
 * is held there.
 */
final class DeltaMethod {
    /** In standard deviations. */
    private static final double STEP = 1e-4;

    private final Objective objective;
    private final double[] mode;
    private final int[] free;
    private final Curvature curvature;

    DeltaMethod(Objective objective, double[] mode, List<String> held) {
        this.objective = objective;
        this.mode = mode;
        List<String> coordinates = objective.space().coordinates();
        free = IntStream.range(0, mode.length)
                .filter(i -> !held.contains(coordinates.get(i)))
                .toArray();
        double[] whole = new double[mode.length];
        curvature = Curvature.at(
                (step, gradient) -> {
                    double value = objective.evaluate(moved(step, 1), whole);
                    Arrays.setAll(gradient, i -> whole[free[i]]);
                    return value;
                },
                new double[free.length]);
    }

    boolean isValid() {
        return curvature.isPositiveDefinite();
    }

    List<Band> bands(Curves curves) {
        List<Band> bands = curves.withoutLimits(objective.values(mode));
        double[] variances = new double[bands.size()];
        for (int direction = 0; direction < free.length; direction++) {
            double[] step = new double[free.length];
            step[direction] = STEP;
            curvature.colour(step);
            double[] ahead = curves.at(objective.values(moved(step, 1)));
            double[] behind = curves.at(objective.values(moved(step, -1)));
            for (int i = 0; i < variances.length; i++) {
                // A known catch differs by rounding alone, which is not uncertainty.
                if (Math.abs(ahead[i] - behind[i]) > 1e-13 * Math.abs(ahead[i])) {
                    variances[i] += Math.pow((ahead[i] - behind[i]) / (2 * STEP), 2);
                }
            }
        }
        return IntStream.range(0, variances.length)
                .mapToObj(i -> limited(bands.get(i), Math.sqrt(variances[i]), curves))
                .toList();
    }

    private static Band limited(Band band, double error, Curves curves) {
        Range range = curves.range(band.name());
        double estimate = band.estimate();
        return band.with(estimate, range.away(estimate, error, -Range.Z), range.away(estimate, error, Range.Z), error);
    }

    private double[] moved(double[] step, double sign) {
        double[] point = mode.clone();
        for (int i = 0; i < free.length; i++) {
            point[free[i]] += sign * step[i];
        }
        return point;
    }
}
