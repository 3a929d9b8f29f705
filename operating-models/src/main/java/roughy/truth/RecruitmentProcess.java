package roughy.truth;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import roughy.population.KeyedRandom;
import roughy.population.Require;
import roughy.population.YearClasses;

/**
 * How the year classes after the last estimated one vary about the stock-recruit curve.
 *
 * @param sigma the standard deviation of their logarithms; their mean is 1
 * @param resampled whether they are drawn from the replicate's own estimated year classes instead
 * @param shift multiplies {@code shiftYears} year classes, from that of {@code shiftFrom}
 */
public record RecruitmentProcess(
        double sigma, double autocorrelation, boolean resampled, double shift, int shiftFrom, int shiftYears)
        implements Serializable {

    /** Dunn and Doonan (2018) found year classes with this sigma to match their posterior. */
    public static final double USUAL_SIGMA = 0.6;

    public RecruitmentProcess {
        Require.that(sigma >= 0 && Math.abs(autocorrelation) < 1, "autocorrelation must lie between -1 and 1");
    }

    public static RecruitmentProcess lognormal(double sigma) {
        return new RecruitmentProcess(sigma, 0, false, 1, 0, 0);
    }

    /**
     * Gives each year class's strength from its year and its estimated strength. Call it once for each, in order.
     *
     * @param firstRandom the first year class to be drawn at random
     */
    public DoubleBinaryOperator strengths(YearClasses window, int firstRandom, KeyedRandom random) {
        List<Double> estimated = new ArrayList<>();
        Autocorrelated deviation = new Autocorrelated(autocorrelation, random.and("recruitment"), firstRandom);
        return (yearClass, strength) -> {
            int year = (int) yearClass;
            if (year < firstRandom) {
                if (year >= window.firstYear() && year <= window.lastYear()) {
                    estimated.add(strength);
                }
                return strength;
            }
            Require.that(!resampled || !estimated.isEmpty(), "there are no estimated year classes to resample");
            double drawn = resampled
                    ? estimated.get(
                            random.and("resampling").and(year).generator().nextInt(estimated.size()))
                    : Math.exp(sigma * deviation.in(year) - sigma * sigma / 2);
            return year >= shiftFrom && year - shiftFrom < shiftYears ? drawn * shift : drawn;
        };
    }
}
