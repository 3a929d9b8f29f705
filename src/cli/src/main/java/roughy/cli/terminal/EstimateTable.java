package roughy.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.DoubleFunction;
import roughy.estimator.diagnostics.Band;
import roughy.estimator.diagnostics.Findings;
import roughy.estimator.mcmc.Posterior;
import roughy.files.assessment.Scenario;
import roughy.runs.terminal.Columns;

/** The printed estimates. Year classes are too many to read, and are left to the files. */
public final class EstimateTable {
    private EstimateTable() {}

    public static String heading(Scenario scenario) {
        return scenario.title() + " (" + scenario.variant() + ", to "
                + scenario.assessment().lastYear() + ")";
    }

    /** The summaries are those of a sample, in the order of the estimates, or else empty. */
    public static void print(PrintWriter out, Scenario scenario, Findings findings, List<Posterior.Summary> summaries) {
        boolean sampled = !summaries.isEmpty();
        boolean limited = findings.estimates().stream().anyMatch(band -> band.lower() < band.upper());
        Columns table = new Columns(
                "Quantity",
                sampled ? "Median" : "Estimate",
                limited ? "95% limits" : "",
                sampled ? "R-hat" : "",
                sampled ? "ESS" : "");
        List<String> yearClasses = scenario.assessment().model().yearClasses().parameters();
        for (int i = 0; i < findings.estimates().size(); i++) {
            Band band = findings.estimates().get(i);
            if (!yearClasses.contains(band.name())) {
                boolean status = band.name().startsWith("status");
                DoubleFunction<String> style = status ? Columns::percent : Columns::number;
                table.row(
                        band.name()
                                + (status
                                        ? " (of B0)"
                                        : List.of("b0", "biomass").contains(band.name()) ? " (t)" : ""),
                        style.apply(band.estimate()),
                        !sampled && UnboundedLimits.isUnbounded(band)
                                ? "unbounded"
                                : Columns.limits(band.lower(), band.upper(), style),
                        sampled
                                ? Columns.format(
                                        "%.3f", summaries.get(i).convergence().rhat())
                                : "",
                        sampled ? Columns.whole(summaries.get(i).convergence().ess()) : "");
            }
        }
        table.print(out);
    }
}
