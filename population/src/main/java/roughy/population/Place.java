package roughy.population;

import java.io.Serializable;

/**
 * The year and feature of an observation.
 *
 * @param feature an index into the stock's features, or {@link #WHOLE_STOCK}
 */
public record Place(int year, int feature) implements Serializable {
    public static final int WHOLE_STOCK = -1;
}
