package roughy.estimator.diagnostics;

import roughy.estimator.Objective;
import roughy.estimator.mode.Mode;

/** The mode of an assessment that is like one already fitted. */
final class Refits {
    private Refits() {}

    /** Searches from the neighbour's values, and if that fails from the stated ones too. */
    static Mode from(Mode neighbour, Objective objective) {
        Mode warm = Mode.find(objective, objective, neighbour.refit(objective).point());
        if (warm.converged()) {
            return warm;
        }
        Mode cold = Mode.find(objective);
        return cold.objective() < warm.objective() || !Double.isFinite(warm.objective()) ? cold : warm;
    }
}
