package roughy.estimator.mode;

import java.util.stream.IntStream;

/** A logit on its bound has hardly any gradient, even where the mode lies just inside. The parameter's own scale shows whether it does. */
final class StrandedLogits {
    /** The share of its range by which a parameter is moved off its bound to measure the curvature. */
    private static final double PROBE = 1e-3;

    private StrandedLogits() {}

    /** Takes Newton's step on that scale for each of these that is pulled off its bound, and returns whether any moved. */
    static boolean release(Bfgs search, IntStream logits) {
        boolean moved = false;
        for (int i : logits.toArray()) {
            double side = Math.signum(search.position(i));
            double share = 1 / (1 + Math.exp(Math.abs(search.position(i))));
            double pull = side * search.slope(i) / share;
            if (pull > 0 && share < PROBE / 2) {
                double curvature = (pull - side * search.slopeAt(i, -side * Math.log(PROBE)) / PROBE) / (PROBE - share);
                double best = Math.min(share + pull / curvature, 10 * PROBE);
                moved |= curvature > 0
                        && best > 2 * share
                        && search.moveIfBetter(i, -side * Math.log(best), 1 / (curvature * best * best));
            }
        }
        return moved;
    }
}
