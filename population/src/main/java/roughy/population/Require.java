package roughy.population;

import org.jspecify.annotations.Nullable;

/** Argument checks, whose messages are fit to show to a user. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    public static <T> T present(@Nullable T value, String kind, String name) {
        if (value == null) {
            throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
        }
        return value;
    }
}
