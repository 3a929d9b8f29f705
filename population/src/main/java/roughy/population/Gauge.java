package roughy.population;

import java.io.Serializable;

/**
 * Which fish are measured, and when.
 *
 * @param fraction how far through the year's mortality, from 0 to 1; see {@link Timing}
 * @param asCaught whether fish are counted as a fishery meets them, which gives its catch's composition and its
 *     vulnerable biomass; {@code fraction} then sets only their size
 */
public record Gauge(Selection selection, double fraction, boolean asCaught) implements Serializable {
    public Gauge {
        Require.that(fraction >= 0 && fraction <= 1, "a fraction of the year must lie between 0 and 1");
    }

    public static Gauge at(double fraction, Selection selection) {
        return new Gauge(selection, fraction, false);
    }

    public static Gauge catchOf(Fishery fishery) {
        return new Gauge(fishery.selection(), 0.5, true);
    }

    public Gauge with(Selection other) {
        return new Gauge(other, fraction, asCaught);
    }
}
