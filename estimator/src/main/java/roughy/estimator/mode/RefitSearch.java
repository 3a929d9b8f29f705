package roughy.estimator.mode;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import roughy.estimator.Surface;
import roughy.population.NumericalMethod;

/**
 * A search from a neighbouring mode. It usually stops once the mode is a tiny part of a standard error away. Neither that test nor a
 * small gradient can be trusted beside a bound, where a logit is flat, so there it settles the bound and converges fully.
 */
final class RefitSearch {
    /** A logit beyond the first is on its bound, and one is put there at the second. */
    private static final double ON_BOUND = 20;

    private static final double PINNED = 30;

    /** A logit this far out, with this variance, is well within a standard error of its bound. */
    private static final double OUTER = 4;

    private static final double WIDE = 10;

    /** A logit on its bound learns a greater variance than this, which would hold every step to a crawl. */
    private static final double VAST = 1e4;

    private static final int ROUNDS = 3;

    private final Bfgs search;
    private final IntPredicate isLogit;
    private final boolean[] startedOnBound;

    /** Takes over the inverse Hessian. */
    RefitSearch(Surface surface, double[] start, double[][] inverseHessian, IntPredicate isLogit) {
        this.isLogit = isLogit;
        startedOnBound = new boolean[start.length];
        for (int i = 0; i < start.length; i++) {
            double out = Math.abs(start[i]);
            startedOnBound[i] = (out > ON_BOUND || (out > OUTER && inverseHessian[i][i] > VAST)) && isLogit.test(i);
            if (startedOnBound[i]) {
                Bfgs.isolate(inverseHessian, i, 1);
            }
        }
        search = new Bfgs(surface, start, inverseHessian)
                .withMethod(NumericalMethod.SECOND)
                .withLogits(isLogit);
    }

    Bfgs search() {
        return search;
    }

    /** Returns whether it converged. */
    boolean run(double tolerance, int restarts) {
        boolean near = search.approach(tolerance, restarts);
        if (!near && search.largestGradient() > tolerance) {
            return false;
        } else if (unsettled().length == 0) {
            if (near) {
                search.takeLastStep();
            }
            return true;
        }
        settleBounds();
        int round = 0;
        do {
            search.minimise(tolerance / 1000, 0);
        } while (++round < ROUNDS && settleBounds());
        return search.minimise(tolerance, restarts);
    }

    /** The logits beside a bound, other than those that are on it and pressed against it. */
    private int[] unsettled() {
        return IntStream.range(0, startedOnBound.length)
                .filter(i -> Math.abs(search.position(i)) > ON_BOUND
                        ? search.position(i) * search.slope(i) > 0
                        : Math.abs(search.position(i)) > OUTER
                                && (startedOnBound[i] || search.inverseHessian()[i][i] > WIDE))
                .filter(isLogit)
                .toArray();
    }

    /** Puts each on its bound, or takes it off, if that is better. Returns whether any moved. */
    private boolean settleBounds() {
        boolean moved = false;
        for (int i : unsettled()) {
            if (search.position(i) * search.slope(i) <= 0) {
                moved |= search.moveIfBetter(i, Math.copySign(PINNED, search.position(i)), 1);
            }
        }
        return StrandedLogits.release(search, IntStream.of(unsettled())) || moved;
    }
}
