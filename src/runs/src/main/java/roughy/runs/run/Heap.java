package roughy.runs.run;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import roughy.estimator.Parallel;
import roughy.results.RunFailure;
import roughy.simulation.Study;

/**
 * Fits a study to the heap, or foresees that it cannot be, since Java would collect garbage for hours instead of failing. The sizes are estimates.
 *
 * @param cells operating models times strategies, scopes and years
 */
public record Heap(double cells, int replicates, int threads) {
    /** For the running totals, and afterwards for the report. */
    private static final double TOTALS_BYTES = 1300;

    /** For a replicate that is in hand, with its rows. */
    private static final double REPLICATE_BYTES = 220;

    /** Java keeps the rest for short-lived objects. */
    private static final double USABLE = 0.6;

    public static Heap of(Study study, int threads) {
        return new Heap(
                (double) study.operatingModels().size()
                        * study.strategies().size()
                        * study.scopes().size()
                        * study.years(),
                study.replicates(),
                threads);
    }

    /** Stops a study that cannot fit, and warns of one that leaves threads idle. */
    public static void check(Study study, int threads, PrintWriter err) {
        of(study, threads).warning(Runtime.getRuntime().maxMemory()).ifPresent(err::println);
    }

    /** How many replicates may be in hand at once. */
    public int inHand() {
        return Math.max(1, room(Runtime.getRuntime().maxMemory()));
    }

    int room(long heapBytes) {
        return (int) Math.min(Parallel.AHEAD * threads, (USABLE * heapBytes / cells - TOTALS_BYTES) / REPLICATE_BYTES);
    }

    Optional<String> warning(long heapBytes) {
        int busy = Math.min(threads, replicates);
        String advice = String.format(
                Locale.ROOT,
                "more memory than Java has been allowed; set ROUGHY_OPTS=-Xmx%.0fg, or run fewer strategies or operating models at once",
                Math.ceil(1.2 * cells * (TOTALS_BYTES + 2 * busy * REPLICATE_BYTES) / USABLE / (1 << 30)));
        if (room(heapBytes) < 1) {
            throw new RunFailure("this study needs " + advice);
        }
        return room(heapBytes) < busy
                ? Optional.of("warning: to use all its threads, this study needs " + advice)
                : Optional.empty();
    }
}
