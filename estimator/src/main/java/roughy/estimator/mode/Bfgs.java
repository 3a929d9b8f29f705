package roughy.estimator.mode;

import java.util.Arrays;
import java.util.function.IntPredicate;
import roughy.estimator.Surface;
import roughy.population.NumericalMethod;
import roughy.population.gradient.Kernels;

/**
 * Quasi-Newton descent that can start from an earlier fit's inverse Hessian. That is what makes a yearly refit take
 * about ten gradients, and no library optimiser for Java allows it.
 */
public final class Bfgs {
    /** In any one coordinate. Longer steps land where logits are flat and biomass is absurd. */
    private static final double LONGEST_STEP = 1.5;

    private static final int MOST_TRIALS = 30;

    /** Beyond this a logit is so flat that a small gradient there proves nothing. */
    private static final double FLAT_LOGIT = 7;

    private static final int RELEASE_EVERY = 50;

    /** The mode is near when it seems to be within this many standard errors, with a gradient and a step no larger than these. */
    private static final double NEAR = 5e-4;

    private static final double NEAR_GRADIENT = 0.03;
    private static final double NEAR_STEP = 0.01;

    private final Surface surface;
    private double[][] inverseHessian;
    private double[] point;
    private double[] gradient;
    private double value;
    private double[] trial;
    private double[] trialGradient;
    private double trialValue;
    private boolean stalled;
    private boolean stopsWhenNear;
    private NumericalMethod method = NumericalMethod.FIRST;
    private IntPredicate isLogit = coordinate -> false;
    private final double[] direction;
    private final double[] change;
    private final double[] predicted;

    /** Takes over the inverse Hessian, and improves it in place. */
    public Bfgs(Surface surface, double[] start, double[][] inverseHessian) {
        this.surface = surface;
        this.inverseHessian = inverseHessian;
        int size = start.length;
        point = start.clone();
        gradient = new double[size];
        trial = new double[size];
        trialGradient = new double[size];
        direction = new double[size];
        change = new double[size];
        predicted = new double[size];
        value = surface.evaluate(point, gradient);
    }

    /** Starts with unit curvature. */
    public static Bfgs cold(Surface surface, double[] start) {
        double[][] identity = new double[start.length][start.length];
        for (int i = 0; i < start.length; i++) {
            identity[i][i] = 1;
        }
        return new Bfgs(surface, start, identity);
    }

    /** Says which coordinates are logits, so that none is left stranded against a bound that it should leave. */
    public Bfgs withLogits(IntPredicate logits) {
        isLogit = logits;
        return this;
    }

    /** Lets it sum in that method's order. */
    Bfgs withMethod(NumericalMethod wanted) {
        method = wanted;
        return this;
    }

    /** Descends, measuring the curvature afresh whenever progress stalls. Returns whether it converged. */
    public boolean minimise(double tolerance, int restarts) {
        int steps = 100 + 2 * point.length;
        for (int restart = 0; !descend(tolerance, steps) && restart < restarts && Double.isFinite(value); restart++) {
            // Along a curved valley the Hessian is often indefinite, and what the search has learnt is then better.
            Curvature curvature = Curvature.at(surface, point);
            if (stalled || curvature.isPositiveDefinite()) {
                inverseHessian = curvature.inverse();
            }
        }
        return largestGradient() <= tolerance;
    }

    /** The same, but it stops as soon as the mode is near, and returns whether that is so. It needs a good inverse Hessian to tell. */
    boolean approach(double tolerance, int restarts) {
        stopsWhenNear = true;
        minimise(tolerance, restarts);
        boolean near = isNear();
        stopsWhenNear = false;
        return near;
    }

    private boolean isNear() {
        double squaredDistance = stopsWhenNear ? -Kernels.dot(direction, gradient) : 0;
        return squaredDistance > 0
                && squaredDistance <= NEAR * NEAR
                && largestGradient() <= NEAR_GRADIENT
                && largest(direction) <= NEAR_STEP;
    }

    /** Ends an {@link #approach} with a step that is too short to need checking. The gradient stays that of before the step. */
    void takeLastStep() {
        value += Kernels.dot(direction, gradient) / 2;
        Kernels.addScaled(point, 1, direction);
    }

    public void measureCurvature() {
        inverseHessian = Curvature.at(surface, point).inverse();
    }

    private boolean descend(double tolerance, int steps) {
        aim();
        for (int step = 1; step <= steps; step++) {
            boolean flat = largestGradient() <= tolerance || isNear();
            if ((flat || step % RELEASE_EVERY == 0) && release()) {
                aim();
            } else if (flat) {
                break;
            }
            double length = search();
            stalled = length == 0;
            if (stalled) {
                break;
            }
            accept(length);
        }
        return largestGradient() <= tolerance || isNear();
    }

    private void aim() {
        timesInverseHessian(gradient, direction);
        Kernels.scale(direction, -1);
    }

    private void timesInverseHessian(double[] vector, double[] product) {
        if (method == NumericalMethod.FIRST) {
            Arrays.setAll(product, row -> Kernels.dot(inverseHessian[row], vector));
        } else {
            Kernels.timesSymmetric(inverseHessian, vector, product);
        }
    }

    /** Brings back each flat logit that is better off nearer the middle, and forgets its curvature. */
    private boolean release() {
        boolean released = false;
        for (int i = 0; i < point.length; i++) {
            if (Math.abs(point[i]) > FLAT_LOGIT && point[i] * gradient[i] > 0 && isLogit.test(i)) {
                released |= moveIfBetter(i, Math.copySign(FLAT_LOGIT - 1, point[i]), 1);
            }
        }
        return released;
    }

    /** Returns whether it moved the coordinate, which then has this variance and no correlations. */
    boolean moveIfBetter(int coordinate, double position, double variance) {
        slopeAt(coordinate, position);
        if (!(trialValue < value)) {
            return false;
        }
        moveToTrial();
        isolate(inverseHessian, coordinate, variance);
        return true;
    }

    static void isolate(double[][] covariance, int coordinate, double variance) {
        for (int other = 0; other < covariance.length; other++) {
            covariance[coordinate][other] = other == coordinate ? variance : 0;
            covariance[other][coordinate] = covariance[coordinate][other];
        }
    }

    /** With one coordinate moved, which is left in the trial. */
    double slopeAt(int coordinate, double position) {
        System.arraycopy(point, 0, trial, 0, point.length);
        trial[coordinate] = position;
        trialValue = surface.evaluate(trial, trialGradient);
        return trialGradient[coordinate];
    }

    double slope(int coordinate) {
        return gradient[coordinate];
    }

    double position(int coordinate) {
        return point[coordinate];
    }

    /** Leaves the trial at an acceptable step along the direction, and returns its length, or 0 if there is none. */
    private double search() {
        double slope = Kernels.dot(direction, gradient);
        if (!(slope < 0) || !Double.isFinite(value)) {
            return 0;
        }
        double longest = LONGEST_STEP / largest(direction);
        double length = Math.min(1, longest);
        double rounding = 1e-9 * (1 + Math.abs(value));
        boolean shortened = false;
        for (int attempt = 0; attempt < MOST_TRIALS; attempt++) {
            System.arraycopy(point, 0, trial, 0, point.length);
            Kernels.addScaled(trial, length, direction);
            trialValue = surface.evaluate(trial, trialGradient);
            double trialSlope = Kernels.dot(direction, trialGradient);
            // Near the mode a change in value is lost in rounding, and the slopes tell it better (Hager and Zhang
            // 2005).
            double fall =
                    Math.abs(trialValue - value) < rounding ? length * (slope + trialSlope) / 2 : trialValue - value;
            if (fall <= 1e-4 * length * slope && Double.isFinite(trialValue)) {
                if (shortened || length == longest || trialSlope > 0.9 * slope) {
                    return length;
                }
                length = Math.min(4 * length, longest);
            } else {
                double parabola = -slope * length / (2 * (fall - slope * length));
                length *= Double.isFinite(trialValue) ? Math.max(0.05, Math.min(0.5, parabola)) : 0.2;
                shortened = true;
            }
        }
        return 0;
    }

    /** Moves to the trial, updates the inverse Hessian, and finds the next direction with one product, not two. */
    private void accept(double length) {
        int size = point.length;
        timesInverseHessian(trialGradient, predicted);
        for (int i = 0; i < size; i++) {
            change[i] = trialGradient[i] - gradient[i];
            predicted[i] += direction[i];
        }
        double curvature = length * Kernels.dot(direction, change);
        double[] step = gradient;
        for (int i = 0; i < size; i++) {
            step[i] = length * direction[i];
            direction[i] -= predicted[i];
        }
        if (curvature > 0) {
            double gain = (1 + Kernels.dot(change, predicted) / curvature) / curvature;
            for (int row = 0; row < size; row++) {
                Kernels.addTwo(
                        inverseHessian[row],
                        gain * step[row] - predicted[row] / curvature,
                        step,
                        -step[row] / curvature,
                        predicted);
            }
            double alongStep = Kernels.dot(step, trialGradient);
            Kernels.addScaled(direction, Kernels.dot(predicted, trialGradient) / curvature - gain * alongStep, step);
            Kernels.addScaled(direction, alongStep / curvature, predicted);
        }
        moveToTrial();
    }

    private void moveToTrial() {
        double[] spare = gradient;
        gradient = trialGradient;
        trialGradient = spare;
        double[] left = point;
        point = trial;
        trial = left;
        value = trialValue;
    }

    public double[] point() {
        return point.clone();
    }

    public double value() {
        return value;
    }

    public double largestGradient() {
        return Double.isFinite(value) ? largest(gradient) : Double.POSITIVE_INFINITY;
    }

    public double[][] inverseHessian() {
        return inverseHessian;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double element : vector) {
            largest = Math.max(largest, Math.abs(element));
        }
        return largest;
    }
}
