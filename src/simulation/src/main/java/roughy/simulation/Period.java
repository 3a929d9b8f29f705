package roughy.simulation;

import java.io.Serializable;

/** A span of simulated years, both ends included, the first simulated year being 1. */
public record Period(String name, int first, int last) implements Serializable {
    public static final String ALL = "all";

    public int length() {
        return last - first + 1;
    }
}
