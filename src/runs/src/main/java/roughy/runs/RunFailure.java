package roughy.runs;

import org.jspecify.annotations.Nullable;

/** A failure that is not the input's fault, in words that need no class name in front of them. */
final class RunFailure extends RuntimeException {
    RunFailure(String message) {
        this(message, null);
    }

    RunFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // The command prints this for any failure.
    public String toString() {
        return String.valueOf(getMessage());
    }
}
