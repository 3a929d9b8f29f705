package roughy.cli.assess;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roughy.cli.terminal.EstimateTable;
import roughy.cli.terminal.UnboundedLimits;
import roughy.estimator.Objective;
import roughy.estimator.diagnostics.Findings;
import roughy.estimator.mode.Mode;
import roughy.files.assessment.Scenario;
import roughy.results.folder.ResultFolder;
import roughy.results.manifest.FitSettings;
import roughy.results.manifest.ResultKind;
import roughy.results.manifest.WarningKind;
import roughy.results.tables.FitWriter;
import roughy.runs.terminal.Columns;

@Command(name = "fit", description = "Find an assessment's posterior mode, with standard errors, fits and residuals.")
public final class FitCommand implements Runnable {
    @Mixin
    private AssessmentOptions options = new AssessmentOptions();

    @Mixin
    private VariantOption variant = new VariantOption();

    @Option(names = "--evaluate", description = "Do not optimise: give the results at the stated parameter values.")
    private boolean evaluate;

    @Override
    public void run() {
        Scenario scenario = evaluate ? options.load(variant.name) : options.loadToFit(variant.name);
        try (ResultFolder folder = options.create(ResultKind.FIT, scenario, 0)) {
            Findings findings = evaluate ? evaluate(options, scenario, folder) : fit(options, scenario, folder);
            PrintWriter out = options.printer();
            out.println(EstimateTable.heading(scenario) + (evaluate ? ", at the stated values" : ", at the mode"));
            EstimateTable.print(out, scenario, findings, List.of());
            Columns components = new Columns("Objective", "Score");
            findings.objective().forEach((name, score) -> components.row(name, Columns.format("%.4f", score)));
            components.row("total", Columns.format("%.4f", findings.total()));
            components.print(out);
            options.warn(folder, WarningKind.OTHER, findings.warnings());
            options.finish(folder);
        }
    }

    private static Findings evaluate(AssessmentOptions options, Scenario scenario, ResultFolder folder) {
        Findings findings = options.checking(() -> Findings.asStated(scenario.assessment()));
        folder.manifest().record(new FitSettings.AtStatedValues());
        FitWriter.write(folder, scenario.assessment(), findings);
        return findings;
    }

    /** Finds the mode and writes its tables. */
    static Findings fit(AssessmentOptions options, Scenario scenario, ResultFolder folder) {
        Objective objective = new Objective(scenario.assessment());
        options.progress().println("Fitting " + objective.space().coordinates().size() + " parameters...");
        Mode mode = Mode.find(objective);
        Findings findings = UnboundedLimits.warnedOf(
                options.checking(() -> Findings.atMode(objective, mode)), scenario.assessment());
        folder.manifest().record(new FitSettings.AtMode(mode.converged(), mode.largestGradient()));
        FitWriter.write(folder, scenario.assessment(), findings);
        return findings;
    }
}
