package roughy.estimator.diagnostics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import roughy.estimator.mcmc.Draws;
import roughy.population.Sex;

/**
 * One observation beside what the model expects of it. What does not apply is NaN.
 *
 * @param inClass the age, or the lower edge of the length bin
 * @param lower with {@code upper}, the 95% limits of an index's observation, process error included
 * @param residual in standard deviations
 * @param size the effective sample size, process error included; for an aged fish, its weight
 */
public record Fitted(
        String series,
        Kind kind,
        int year,
        String scope,
        Sex sex,
        double inClass,
        double observed,
        double expected,
        double lower,
        double upper,
        double residual,
        double size) {

    public enum Kind {
        INDEX,
        AGE,
        LENGTH,
        MATURE_AT_AGE,
        LENGTH_AT_AGE
    }

    /** The same observation over several draws, with the median of all that varies. */
    static Fitted median(List<Fitted> draws) {
        Fitted first = draws.get(0);
        ToDoubleFunction<ToDoubleFunction<Fitted>> median =
                field -> Draws.quantile(draws.stream().mapToDouble(field).toArray(), 0.5);
        return new Fitted(
                first.series,
                first.kind,
                first.year,
                first.scope,
                first.sex,
                first.inClass,
                first.observed,
                median.applyAsDouble(Fitted::expected),
                median.applyAsDouble(Fitted::lower),
                median.applyAsDouble(Fitted::upper),
                median.applyAsDouble(Fitted::residual),
                first.size);
    }
}
