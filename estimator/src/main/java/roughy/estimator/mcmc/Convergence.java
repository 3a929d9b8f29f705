package roughy.estimator.mcmc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Normal;

/**
 * Rank-normalised split R-hat and effective sample sizes (Vehtari et al. 2021). All are NaN for a quantity that does
 * not vary.
 *
 * @param rhat the larger of those for location and for spread
 * @param ess for the bulk of the distribution
 * @param tailEss the smaller of those for the 5% and 95% quantiles
 */
public record Convergence(double rhat, double ess, double tailEss) implements Serializable {

    /** Takes the draws by chain, all of one length. */
    public static Convergence of(double[][] chains) {
        double[][] halves = split(chains);
        double[] all = flat(halves);
        double median = Draws.quantile(all, 0.5);
        double low = Draws.quantile(all, 0.05);
        double high = Draws.quantile(all, 0.95);
        double[][] ranked = normalised(halves);
        return new Convergence(
                Math.max(rhat(ranked), rhat(normalised(mapped(halves, x -> Math.abs(x - median))))),
                ess(ranked),
                Math.min(ess(mapped(halves, x -> x <= low ? 1 : 0)), ess(mapped(halves, x -> x <= high ? 1 : 0))));
    }

    public static double bulkEss(double[]... chains) {
        return ess(normalised(split(chains)));
    }

    private static double[][] split(double[][] chains) {
        int length = chains[0].length;
        return Arrays.stream(chains)
                .flatMap(chain -> Stream.of(
                        Arrays.copyOf(chain, length / 2), Arrays.copyOfRange(chain, length - length / 2, length)))
                .toArray(double[][]::new);
    }

    private static double[] flat(double[][] chains) {
        return Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[][] mapped(double[][] chains, DoubleUnaryOperator function) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(function).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] normalised(double[][] chains) {
        double[] ranks = new NaturalRanking(NaNStrategy.MAXIMAL).rank(flat(chains));
        int length = chains[0].length;
        double[][] scores = new double[chains.length][length];
        for (int i = 0; i < ranks.length; i++) {
            scores[i / length][i % length] = Normal.quantile((ranks[i] - 0.375) / (ranks.length + 0.25));
        }
        return scores;
    }

    private static double within(double[][] chains) {
        return Arrays.stream(chains).mapToDouble(StatUtils::variance).average().orElse(Double.NaN);
    }

    private static double pooled(double[][] chains) {
        int length = chains[0].length;
        return within(chains) * (length - 1) / length
                + StatUtils.variance(
                        Arrays.stream(chains).mapToDouble(StatUtils::mean).toArray());
    }

    private static double rhat(double[][] chains) {
        return Math.sqrt(pooled(chains) / within(chains));
    }

    /** Geyer's initial monotone sequence of paired autocorrelations. */
    private static double ess(double[][] chains) {
        int length = chains[0].length;
        double within = within(chains);
        double pooled = pooled(chains);
        if (!(pooled > 0)) {
            return Double.NaN;
        }
        double[][] centred = new double[chains.length][];
        for (int chain = 0; chain < chains.length; chain++) {
            double mean = StatUtils.mean(chains[chain]);
            centred[chain] = Arrays.stream(chains[chain]).map(x -> x - mean).toArray();
        }
        IntToDoubleFunction correlation = lag -> lag == 0 ? 1 : 1 - (within - covariance(centred, lag)) / pooled;
        double time = -1;
        double previous = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            double even = correlation.applyAsDouble(lag);
            double pair = even + correlation.applyAsDouble(lag + 1);
            if (pair <= 0) {
                time += Math.max(even, 0);
                break;
            }
            previous = Math.min(previous, pair);
            time += 2 * previous;
        }
        double draws = (double) chains.length * length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private static double covariance(double[][] centred, int lag) {
        double sum = 0;
        for (double[] chain : centred) {
            sum += Kernels.shiftedDot(Arrays.copyOf(chain, chain.length - lag), chain, lag);
        }
        return sum / centred.length / centred[0].length;
    }
}
