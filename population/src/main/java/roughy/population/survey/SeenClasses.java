package roughy.population.survey;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import roughy.population.NumericalMethod;

/** The classes of a multinomial sample that hold any fish, and their counts. */
record SeenClasses(int[] classes, Counts counts) {
    /** Every refit scores the same samples, and a sample's counts take few values. */
    private static final ThreadLocal<double[]> LOG_FACTORIALS = ThreadLocal.withInitial(() -> new double[2 << 10]);

    static SeenClasses of(Composition composition, Sample sample, NumericalMethod method) {
        double[] proportions = sample.proportions();
        double size = composition.withProcessError(sample.size(0));
        int[] classes = new int[proportions.length];
        double[] fish = new double[proportions.length];
        double[] known = LOG_FACTORIALS.get();
        double constant = -logFactorial(size, known);
        int seen = 0;
        for (int i = 0; i < proportions.length; i++) {
            if (proportions[i] > 0) {
                classes[seen] = i;
                fish[seen] = size * proportions[i];
                constant += logFactorial(fish[seen++], known);
            }
        }
        return new SeenClasses(
                Arrays.copyOf(classes, seen),
                new Counts(Arrays.copyOf(fish, seen), composition.robustness(), constant, method));
    }

    /** The table holds pairs of a count and its result, and starts right, as that of 0 is 0. */
    private static double logFactorial(double count, double[] known) {
        int slot = 2 * (int) ((Double.doubleToRawLongBits(count) * 0x9E3779B97F4A7C15L) >>> 54);
        if (known[slot] != count) {
            known[slot] = count;
            known[slot + 1] = LogGamma.value(count + 1);
        }
        return known[slot + 1];
    }
}
