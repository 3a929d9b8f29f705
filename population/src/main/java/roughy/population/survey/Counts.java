package roughy.population.survey;

import java.util.Arrays;
import roughy.population.NumericalMethod;

/** Fish counted in classes. Their score is a constant, less the sum of the counts times the logarithms of their expected proportions. */
final class Counts {
    /** A product is kept from underflowing. */
    private static final double SMALLEST = 1e-280;

    private static final int HIGHEST_POWER = 15;

    private final double[] counts;
    private final double floor;
    private final double constant;

    /** The smallest count, which is usually what one fish counts for. */
    private final double unit;

    /** Each count in those units, or 0 if that is no small whole number. One logarithm then serves for a product of many classes. */
    private final int[] powers;

    private final double[] byPower = new double[HIGHEST_POWER + 1];

    /** Below the floor, a proportion p is replaced by floor / (2 - p / floor), which never reaches 0. */
    Counts(double[] counts, double floor, double constant, NumericalMethod method) {
        this.counts = counts;
        this.floor = floor;
        this.constant = constant;
        double least = Double.POSITIVE_INFINITY;
        for (double count : counts) {
            least = count > 0 && count < least ? count : least;
        }
        unit = Double.isFinite(least) ? least : 0;
        powers = new int[counts.length];
        for (int i = 0; method != NumericalMethod.FIRST && i < counts.length; i++) {
            int power = (int) (counts[i] / least + 0.5);
            powers[i] = power <= HIGHEST_POWER && Math.abs(power * unit - counts[i]) <= 1e-14 * counts[i] ? power : 0;
        }
    }

    double score(double[] proportions) {
        Arrays.fill(byPower, 1);
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            double given = proportions[i];
            double p = given >= floor ? given : floor / (2 - given / floor);
            double product = byPower[powers[i]] * p;
            if (powers[i] > 0 && product > SMALLEST) {
                byPower[powers[i]] = product;
            } else {
                sum += counts[i] * Math.log(p);
            }
        }
        for (int power = 1; power <= HIGHEST_POWER; power++) {
            sum += byPower[power] == 1 ? 0 : power * unit * Math.log(byPower[power]);
        }
        return constant - sum;
    }

    /** Adds the score's slope in each proportion, times a weight. */
    void addSlopes(double[] proportions, double weight, double[] slopes) {
        for (int i = 0; i < counts.length; i++) {
            double p = proportions[i];
            slopes[i] -= weight * counts[i] / (p >= floor ? p : 2 * floor - p);
        }
    }
}
