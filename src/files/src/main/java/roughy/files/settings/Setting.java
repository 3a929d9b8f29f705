package roughy.files.settings;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One key of a {@link Section}. Keep it in a constant, and give it to {@link Values#get}. */
public final class Setting<T> {
    final String key;
    final Type<T> type;
    final String description;
    /** The default as YAML. */
    final Optional<String> fallback;
    /** What an optional key gives when it is left out. */
    final @Nullable T absent;

    Setting(String key, Type<T> type, String description, Optional<String> fallback, @Nullable T absent) {
        this.key = key;
        this.type = type;
        this.description = description;
        this.fallback = fallback;
        this.absent = absent;
    }

    public String key() {
        return key;
    }

    boolean isRequired() {
        return fallback.isEmpty() && absent == null;
    }
}
