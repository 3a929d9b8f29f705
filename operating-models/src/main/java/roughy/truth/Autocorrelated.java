package roughy.truth;

import roughy.population.KeyedRandom;

/** A stationary first-order autoregressive series of standard normal deviates. */
public final class Autocorrelated {
    private final double correlation;
    private final KeyedRandom random;
    private int year;
    private double value;

    public Autocorrelated(double correlation, KeyedRandom random, int firstYear) {
        this.correlation = correlation;
        this.random = random;
        year = firstYear;
        value = random.and(year).normal();
    }

    /** Years must be asked for in order. Skipping some changes nothing. */
    public double in(int wanted) {
        while (year < wanted) {
            year++;
            value = correlation * value
                    + Math.sqrt(1 - correlation * correlation)
                            * random.and(year).normal();
        }
        return value;
    }
}
