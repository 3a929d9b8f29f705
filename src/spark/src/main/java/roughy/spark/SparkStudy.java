package roughy.spark;

import java.io.PrintWriter;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import roughy.runs.run.RunOptions;
import roughy.runs.run.StudyRun;
import roughy.runs.terminal.Console;

/** {@code roughy run}, with the replicates on a cluster. */
@Command(
        name = "spark-submit roughy-spark.jar",
        sortOptions = false,
        mixinStandardHelpOptions = true,
        description = "Run a study with its replicates on Spark. The files are read and written on the driver.")
public final class SparkStudy implements Runnable {
    private static final String PARALLELISM = "spark.default.parallelism";
    private static final String SERIALIZER = "spark.serializer";
    private static final String JAVA_SERIALIZER = "org.apache.spark.serializer.JavaSerializer";

    @Mixin
    private RunOptions options = new RunOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private SparkStudy() {}

    public static void main(String[] args) {
        int status = Console.run(new SparkStudy(), args);
        // YARN takes any exit from a driver as a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public void run() {
        StudyRun run = new StudyRun(
                options, spec.commandLine().getOut(), spec.commandLine().getErr());
        SparkConf settings = settings(new SparkConf(), spec.commandLine().getErr());
        // The cluster is held only for the replicates, not while the driver samples or writes its tables.
        run.run((simulation, numbers, keeper) -> {
            try (JavaSparkContext spark = new JavaSparkContext(settings)) {
                return new SparkRunner(spark).run(simulation, numbers, keeper);
            }
        });
    }

    /** The cluster's settings, less those that Roughy cannot work under. */
    static SparkConf settings(SparkConf given, PrintWriter err) {
        // If it is set, Spark reports it in place of the number of cores.
        if (given.contains(PARALLELISM)) {
            err.println(
                    "warning: " + PARALLELISM + " is ignored, as each replicate is one task and the rounds are sized"
                            + " by the number of cores. To use fewer cores, ask Spark for fewer.");
        }
        if (!given.get(SERIALIZER, JAVA_SERIALIZER).equals(JAVA_SERIALIZER)) {
            err.println("warning: " + SERIALIZER + " is ignored, as studies and totals need Java's serialisation.");
        }
        return given.setIfMissing("spark.app.name", "roughy")
                .set(SERIALIZER, JAVA_SERIALIZER)
                .remove(PARALLELISM);
    }
}
