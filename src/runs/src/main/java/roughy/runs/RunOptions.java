package roughy.runs;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to run and where, the same on one machine and on Spark. */
public final class RunOptions {
    @Parameters(paramLabel = "STUDY.yaml", description = "The study.")
    Path study = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path out = Path.of("");

    @Option(
            names = "--replicates",
            paramLabel = "N",
            converter = Counts.Replicates.class,
            description = "In place of the study's number.")
    @Nullable
    Integer replicates;

    @Option(
            names = "--years",
            paramLabel = "N",
            converter = Counts.Years.class,
            description = "In place of the study's number.")
    @Nullable
    Integer years;

    @Option(names = "--seed", paramLabel = "N", description = "In place of the study's.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Counts.Threads.class,
            description = "The default is one for each core. Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--overwrite", description = "Replace results that are already in the folder.")
    boolean overwrite;

    @Option(
            names = "--resume",
            description =
                    "Carry on with the study in the folder, or add replicates to it. An empty folder starts it. Not for 'tune'.")
    boolean resume;

    @Option(
            names = "--posterior",
            paramLabel = "DIR",
            description = "Take the posterior from an earlier run or sample of the same assessment.")
    @Nullable
    Path posterior;
}
