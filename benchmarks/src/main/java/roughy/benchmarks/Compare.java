package roughy.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the peer case here and in TMB, and prints how many times less processor time we take. */
public final class Compare {
    private Compare() {}

    /** Takes the checkout's folder. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Launches ours = Launches.of(PeerRefits.class, arguments[0]);
        Launches tmb = new Launches(List.of(
                "Rscript",
                Path.of(arguments[0], "benchmarks", "peer", "bench.R").toString()));
        Launches.alternate(tmb, ours);
        tmb.print("TMB");
        ours.print("Roughy on Java " + Runtime.version().feature());
        ratio("posterior_refit_in_tmb_refits", ours.median("posterior_refit_ms") / tmb.median("refit_ms"));
        ratio("first_pass_ratio", tmb.median("refit_ms") / ours.median("first_pass_refit_ms"));
        ratio("gradient_ratio", tmb.median("gradient_ms") / ours.median("gradient_ms"));
        ratio("refit_ratio", tmb.median("refit_ms") / ours.median("refit_ms"));
    }

    private static void ratio(String name, double value) {
        System.out.printf(Locale.ROOT, "%s=%.2f%n", name, value);
    }
}
