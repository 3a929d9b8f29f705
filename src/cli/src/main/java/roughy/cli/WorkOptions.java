package roughy.cli;

import picocli.CommandLine.Option;
import roughy.runs.Counts;

/** The flags of work that is random and can be shared among threads. */
final class WorkOptions {
    @Option(names = "--seed", paramLabel = "N", description = "For the random numbers (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Counts.Threads.class,
            description = "Results do not depend on it (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();
}
