package roughy.estimator.mcmc;

import roughy.estimator.Objective;
import roughy.estimator.Prior;
import roughy.population.recruitment.YearClasses;

/**
 * A change of scale for some coordinates, about the mode. A lognormal prior is normal in the logarithm of a year class's strength, but the
 * data see sums of the strengths themselves. On a scale between the two the posterior is nearer normal, and allows longer steps.
 */
final class Bend {
    /** The slope runs from 1 + this to 1 - this, and does most of that within the width. */
    private static final double TILT = 0.5;

    private static final double WIDTH = 2;

    /** A prior with a greater sigma is nearly uniform, and a logit suits it better. */
    private static final double WIDEST_PRIOR = 1.5;

    private final int[] coordinates;
    private final double[] slopes;
    private final double[] jacobianSlopes;

    Bend(int[] coordinates) {
        this.coordinates = coordinates;
        slopes = new double[coordinates.length];
        jacobianSlopes = new double[coordinates.length];
    }

    static Bend ofYearClasses(Objective objective) {
        YearClasses classes = objective.assessment().model().yearClasses();
        return new Bend(objective
                .yearClassCoordinates()
                .filter(i -> classes.form() == YearClasses.Form.LOGNORMAL
                        || (objective.space().setting(i).prior() instanceof Prior.LogNormal prior
                                && prior.sigma() <= WIDEST_PRIOR))
                .toArray());
    }

    /** Turns distances from the mode into those of the density's own coordinates, and returns the logarithm of the Jacobian. */
    double apply(double[] distances) {
        double logJacobian = 0;
        for (int i = 0; i < coordinates.length; i++) {
            double distance = distances[coordinates[i]];
            double root = Math.sqrt(distance * distance + WIDTH * WIDTH);
            distances[coordinates[i]] = distance - TILT * (root - WIDTH);
            slopes[i] = 1 - TILT * distance / root;
            jacobianSlopes[i] = -TILT * WIDTH * WIDTH / (root * root * root * slopes[i]);
            logJacobian += Math.log(slopes[i]);
        }
        return logJacobian;
    }

    /** After {@link #apply}, carries back the gradient of a negative log density. */
    void carryBack(double[] gradient) {
        for (int i = 0; i < coordinates.length; i++) {
            gradient[coordinates[i]] = gradient[coordinates[i]] * slopes[i] - jacobianSlopes[i];
        }
    }
}
