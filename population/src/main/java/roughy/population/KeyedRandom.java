package roughy.population;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend on what they are for, never on the order in which they are used. Every strategy then
 * meets the same future, whatever it surveys and whichever thread runs it.
 */
public record KeyedRandom(long key) {
    public KeyedRandom and(long part) {
        return new KeyedRandom(mix(mix(key) + part));
    }

    public KeyedRandom and(String part) {
        KeyedRandom keyed = and(part.length());
        for (int i = 0; i < part.length(); i++) {
            keyed = keyed.and(part.charAt(i));
        }
        return keyed;
    }

    public UniformRandomProvider generator() {
        return new XoRoShiRo128PlusPlus(and(1).key, and(2).key);
    }

    public double uniform() {
        return generator().nextDouble();
    }

    public double normal() {
        return ZigguratSampler.NormalizedGaussian.of(generator()).sample();
    }

    /** A lognormal multiplier with mean 1. */
    public double lognormal(double cv) {
        double variance = Math.log1p(cv * cv);
        return cv == 0 ? 1 : Math.exp(Math.sqrt(variance) * normal() - variance / 2);
    }

    private static long mix(long bits) {
        return new SplitMix64(bits).nextLong();
    }
}
