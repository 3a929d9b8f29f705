package roughy.population.gradient;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    /** Beyond this the tails are below the rounding error of a probability. */
    private static final double REACH = 8.5;

    private Normal() {}

    public static double below(double z) {
        return z < -REACH ? 0 : z > REACH ? 1 : Erfc.value(-z / ROOT_TWO) / 2;
    }

    public static double density(double z) {
        return Math.abs(z) > REACH ? 0 : PEAK * Math.exp(-z * z / 2);
    }

    public static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }
}
