package roughy.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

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
        Launches.printRatio(
                "posterior_refit_in_tmb_refits", ours.median("posterior_refit_ms") / tmb.median("refit_ms"));
        Launches.printRatio(
                "warm_posterior_refit_in_tmb_refits", ours.median("warm_posterior_refit_ms") / tmb.median("refit_ms"));
        Launches.printRatio("first_pass_ratio", tmb.median("refit_ms") / ours.median("first_pass_refit_ms"));
        Launches.printRatio("gradient_ratio", tmb.median("gradient_ms") / ours.median("gradient_ms"));
        Launches.printRatio("refit_ratio", tmb.median("refit_ms") / ours.median("refit_ms"));
    }
}
