import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roughy.estimator.Assessment;
import roughy.files.assessment.AssessmentFile;
import roughy.files.draws.OutsideDraws;
import roughy.files.input.Inputs;
import roughy.files.input.Place;
import roughy.files.settings.YamlReader;

/** How the cost of reading grows with size: {@code java -cp src/cli/target/roughy.jar benchmarks/ReadingCost.java}. */
public class ReadingCost {
    private static final String STOCK = """
            format_version: 1
            first_year: 1000
            last_year: 1999
            plus_age: 120
            b0: 90000
            m: 0.045
            growth: {linf: 40, k: 0.07, t0: -0.5, weight_a: 0.00008, weight_b: 2.75}
            ogives: {maturity: {a50: 37, ato95: 12}}
            catches: {file: catch.csv, missing_is_zero: true}
            """;

    private static Path folder;

    interface Work {
        Runnable prepare(int size) throws IOException;
    }

    public static void main(String[] args) throws IOException {
        folder = Files.createTempDirectory("reading-cost");
        write("catch.csv", "year,catch\n1999,100\n");
        measure("settings (variants)", 20, size -> {
            String text = STOCK + "variants:\n" + join(size, "\n", i -> "  v" + i + ": {m: {prior: {type: normal, mean: 0.04, cv: 0.15}}}");
            return () -> YamlReader.parse(text, Place.of(folder), new Inputs().problems());
        });
        measure("wide ages (samples)", 50, size -> ages("year,effective_n," + join(120, ",", age -> "" + (age + 1)) + "\n"
                + join(size, "\n", i -> (1000 + i) + ",40" + ",0.00833".repeat(120))));
        measure("long ages (samples)", 50, size -> ages("year,age,count,effective_n\n"
                + join(size * 120, "\n", i -> (1000 + i / 120) + "," + (i % 120 + 1) + ",3,40")));
        measure("draws (of 150 parameters)", 1000, size -> {
            write("assessment.yaml", STOCK);
            write("draws.csv", "b0," + join(149, ",", i -> "ycs[" + (1800 + i) + "]") + "\n" + join(size, "\n", i -> "90000" + ",1.234567".repeat(149)));
            Assessment assessment = load();
            return () -> {
                Inputs inputs = new Inputs();
                var node = YamlReader.parse("draws.csv", Place.of(folder.resolve("study.yaml")), inputs.problems());
                OutsideDraws.read(OutsideDraws.KEYS.read(node, "draws", inputs.problems()), assessment, inputs);
            };
        });
        try (var files = Files.list(folder)) {
            files.forEach(file -> file.toFile().delete());
        }
        Files.delete(folder);
    }

    private static Runnable ages(String table) throws IOException {
        write("assessment.yaml", STOCK + "compositions: {otoliths: ages.csv}");
        write("ages.csv", table);
        return ReadingCost::load;
    }

    private static Assessment load() {
        return AssessmentFile.load(folder.resolve("assessment.yaml"), AssessmentFile.BASE, new Inputs()).assessment();
    }

    private static void measure(String name, int size, Work work) throws IOException {
        // The first pass warms the compiler.
        median(work.prepare(10 * size));
        double usual = median(work.prepare(size));
        double large = median(work.prepare(10 * size));
        System.out.printf(Locale.ROOT, "%-26s %5d: %7.1f ms  %6d: %7.1f ms  ratio %.1f%n", name, size, usual, 10 * size, large, large / usual);
    }

    /** Of this thread's CPU time. */
    private static double median(Runnable read) {
        var clock = java.lang.management.ManagementFactory.getThreadMXBean();
        double[] times = new double[15];
        for (int i = 0; i < times.length; i++) {
            long start = clock.getCurrentThreadCpuTime();
            read.run();
            times[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[times.length / 2];
    }

    private static String join(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
