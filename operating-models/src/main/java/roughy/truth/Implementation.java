package roughy.truth;

import java.io.Serializable;

/**
 * How removals differ from the limit.
 *
 * @param overrun the share taken beyond the limit that the assessment knows of
 * @param cv of the yearly error on each feature, which it also knows of
 * @param unreported a further share that it never sees
 */
public record Implementation(double overrun, double cv, double unreported) implements Serializable {
    public static final Implementation EXACT = new Implementation(0, 0, 0);
}
