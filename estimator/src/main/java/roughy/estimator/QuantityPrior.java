package roughy.estimator;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A prior on a quantity that follows from the parameters, or on the ratio of two: a q-ratio penalty, or a published
 * estimate with its uncertainty.
 *
 * @param quantity any parameter's name (analytic q included), or {@code b0}, {@code status}, {@code biomass}, {@code
 *     status[YEAR]}, {@code biomass[YEAR]} or {@code status[FEATURE]}; with no year it is the assessment's last. A
 *     year after the last is allowed, with no catch after the last
 * @param over the divisor, named in the same way
 */
public record QuantityPrior(String quantity, @Nullable String over, Prior prior) implements Serializable {
    public String label() {
        return over == null ? quantity : quantity + "/" + over;
    }
}
