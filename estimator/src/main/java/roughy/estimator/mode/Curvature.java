package roughy.estimator.mode;

import java.util.Arrays;
import roughy.estimator.Surface;
import roughy.population.gradient.Kernels;

/** A surface's Hessian at a point, by differences of its exact gradient, held as its Cholesky factor. */
public final class Curvature {
    private static final double STEP = 1e-7;

    private final double[][] lower;
    private final boolean exact;

    private Curvature(double[][] lower, boolean exact) {
        this.lower = lower;
        this.exact = exact;
    }

    /** Where the Hessian is not positive definite, its diagonal is raised until it is. */
    public static Curvature at(Surface surface, double[] point) {
        int size = point.length;
        double[] gradient = new double[size];
        surface.evaluate(point, gradient);
        double[][] hessian = new double[size][size];
        double[] moved = point.clone();
        for (int i = 0; i < size; i++) {
            moved[i] += STEP;
            if (Double.isFinite(surface.evaluate(moved, hessian[i]))) {
                Kernels.addScaled(hessian[i], -1, gradient);
                Kernels.scale(hessian[i], 1 / STEP);
            } else {
                Arrays.fill(hessian[i], 0);
            }
            moved[i] = point[i];
        }
        for (double ridge = 0; ridge < 1e30; ridge = Math.max(1e-4, 10 * ridge)) {
            double[][] factor = factor(hessian, ridge);
            if (factor.length == size) {
                return new Curvature(factor, ridge == 0);
            }
        }
        return new Curvature(factor(new double[size][size], 1), false);
    }

    /** Empty on failure. Commons Math would throw for that, and takes several times as long. */
    private static double[][] factor(double[][] hessian, double ridge) {
        int size = hessian.length;
        double[][] lower = new double[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = (hessian[row][column] + hessian[column][row]) / 2
                        - Kernels.dot(lower[row], lower[column], 0, column);
                if (column < row) {
                    lower[row][column] = rest / lower[column][column];
                } else if (rest + ridge > 1e-10) {
                    lower[row][row] = Math.sqrt(rest + ridge);
                } else {
                    return new double[0][];
                }
            }
        }
        return lower;
    }

    /** Whether the Hessian was positive definite as it stood, without which standard errors mean nothing. */
    public boolean isPositiveDefinite() {
        return exact;
    }

    /** Turns a step in coordinates where the curvature is 1 every way into a step in the surface's own. */
    public void colour(double[] step) {
        for (int row = step.length - 1; row >= 0; row--) {
            step[row] /= lower[row][row];
            Kernels.addScaled(step, -step[row], lower[row], 0, row);
        }
    }

    /** The inverse of {@link #colour}. */
    public double[] whitened(double[] step) {
        double[] white = new double[step.length];
        for (int row = 0; row < step.length; row++) {
            Kernels.addScaled(white, step[row], lower[row], 0, row + 1);
        }
        return white;
    }

    /** Turns the surface's gradient into that in the coordinates of {@link #colour}. */
    public void whitenGradient(double[] gradient) {
        for (int row = 0; row < gradient.length; row++) {
            gradient[row] = (gradient[row] - Kernels.dot(lower[row], gradient, 0, row)) / lower[row][row];
        }
    }

    /** The variance, by the delta method, of a quantity with this gradient. */
    public double variance(double[] gradient) {
        double[] white = gradient.clone();
        whitenGradient(white);
        return Kernels.dot(white, white);
    }

    public double[][] inverse() {
        double[][] inverse = new double[lower.length][lower.length];
        for (int row = 0; row < lower.length; row++) {
            inverse[row][row] = 1;
            whitenGradient(inverse[row]);
            colour(inverse[row]);
        }
        return inverse;
    }
}
