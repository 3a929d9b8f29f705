package roughy.simulation.metrics;

import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Many ratios of sums over replicates, each with its Monte Carlo error. A replicate gives each cell an amount and the
 * count that it is out of. Sums are kept as 128-bit fixed-point integers, so they do not depend on order, and counts
 * are exact.
 */
final class Tallies implements Serializable {
    private static final double UNIT = 1 << 24;

    /** Of amount, count, amount squared, their product, and count squared. */
    private static final int SUMS = 5;

    private final long[] words;
    private int replicates;

    Tallies(int cells) {
        words = new long[2 * SUMS * cells];
    }

    /** Takes one replicate. */
    void add(double[] amounts, double[] counts) {
        replicates++;
        for (int cell = 0; cell < amounts.length; cell++) {
            long amount = Math.round(amounts[cell] * UNIT);
            long count = Math.round(counts[cell] * UNIT);
            addProduct(SUMS * cell, amount, 1);
            addProduct(SUMS * cell + 1, count, 1);
            addProduct(SUMS * cell + 2, amount, amount);
            addProduct(SUMS * cell + 3, amount, count);
            addProduct(SUMS * cell + 4, count, count);
        }
    }

    void merge(Tallies other) {
        replicates += other.replicates;
        for (int sum = 0; 2 * sum < words.length; sum++) {
            addWords(sum, other.words[2 * sum], other.words[2 * sum + 1]);
        }
    }

    /** NaN where nothing was counted. */
    double value(int cell) {
        return sum(SUMS * cell).doubleValue() / sum(SUMS * cell + 1).doubleValue();
    }

    /** The standard error of a ratio estimator, which is that of a mean where counts are equal. NaN for one replicate. */
    double error(int cell) {
        BigInteger amount = sum(SUMS * cell);
        BigInteger count = sum(SUMS * cell + 1);
        BigInteger scatter = sum(SUMS * cell + 2)
                .multiply(count.pow(2))
                .subtract(sum(SUMS * cell + 3).multiply(amount).multiply(count).shiftLeft(1))
                .add(sum(SUMS * cell + 4).multiply(amount.pow(2)));
        return Math.sqrt(scatter.doubleValue() * replicates / (replicates - 1))
                / count.pow(2).doubleValue();
    }

    private void addProduct(int sum, long left, long right) {
        addWords(sum, Math.multiplyHigh(left, right), left * right);
    }

    private void addWords(int sum, long high, long low) {
        words[2 * sum + 1] += low;
        words[2 * sum] += high + (Long.compareUnsigned(words[2 * sum + 1], low) < 0 ? 1 : 0);
    }

    private BigInteger sum(int sum) {
        return new BigInteger(ByteBuffer.allocate(16)
                .putLong(words[2 * sum])
                .putLong(words[2 * sum + 1])
                .array());
    }
}
