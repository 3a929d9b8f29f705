package roughy.population;

import java.io.Serializable;

/** A fleet with its own selectivity. It may fish any feature. */
public record Fishery(String name, Selection selection) implements Serializable {}
