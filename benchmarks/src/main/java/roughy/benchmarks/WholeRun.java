package roughy.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import roughy.cli.Roughy;

/** One {@code roughy run} into a scratch folder, timed from the start of the JVM. */
public final class WholeRun {
    private WholeRun() {}

    /** Takes the study and any flags. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("roughy-benchmark");
        StringWriter messages = new StringWriter();
        String[] command = Stream.of(List.of("run"), List.of(arguments), List.of("--out", folder.toString()))
                .flatMap(List::stream)
                .toArray(String[]::new);
        int status = Roughy.run(command, new PrintWriter(messages), new PrintWriter(messages));
        Clock.report("seconds", ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
        Clock.report("cpu_seconds", Clock.cpuMilliseconds() / 1e3);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        if (status != 0) {
            throw new IllegalStateException(messages.toString());
        }
    }
}
