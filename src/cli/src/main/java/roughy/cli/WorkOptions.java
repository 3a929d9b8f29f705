package roughy.cli;

import picocli.CommandLine.Option;

/** The flags of work that is random and can be shared among threads. */
final class WorkOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--seed", paramLabel = "N", description = "For the random numbers (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Results do not depend on it (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    int threads(AssessmentOptions options) {
        options.require(threads >= 1 && threads <= MOST_THREADS, "--threads must lie between 1 and " + MOST_THREADS);
        return threads;
    }
}
