package roughy.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import roughy.estimator.Assessment;
import roughy.estimator.diagnostics.Retrospective;
import roughy.files.assessment.Scenario;
import roughy.files.findings.DiagnosticTables;
import roughy.files.results.ResultFolder;

@Command(name = "retrospective", description = "Refit with the last years peeled off one by one, and give Mohn's rho.")
final class RetrospectiveCommand implements Runnable {
    @Mixin
    private AssessmentOptions options = new AssessmentOptions();

    @Mixin
    private VariantOption variant = new VariantOption();

    @Option(names = "--peels", paramLabel = "N", description = "How many years to peel (default: ${DEFAULT-VALUE}).")
    private int peels = 5;

    @Override
    public void run() {
        Scenario scenario = options.loadToFit(variant.name);
        Assessment assessment = scenario.assessment();
        int most = assessment.lastYear() - assessment.model().firstYear();
        options.require(peels >= 1 && peels <= most, "--peels must lie between 1 and " + most);
        try (ResultFolder folder = DiagnosticFolder.open(options, scenario, DiagnosticTables.RETROSPECTIVE)) {
            options.progress().println("Peeling " + peels + " years...");
            Retrospective found =
                    Retrospective.of(assessment, peels, Runtime.getRuntime().availableProcessors());
            DiagnosticTables.write(folder, found);
            options.printer().println(EstimateTable.heading(scenario) + ": retrospective");
            Columns byPeel = new Columns("Last year", "B0 (t)", "Status then", "In the full fit");
            for (Retrospective.Peel peel : found.peels()) {
                byPeel.row(
                        peel.lastYear() + (peel.converged() ? "" : " (failed)"),
                        Columns.whole(peel.b0()),
                        Columns.percent(peel.value("status", peel.lastYear())),
                        Columns.percent(found.peels().get(0).value("status", peel.lastYear())));
            }
            byPeel.print(options.printer());
            Columns rho = new Columns("Quantity", "Mohn's rho", "Peels");
            found.mohn()
                    .forEach(each ->
                            rho.row(each.quantity(), Columns.format("%+.3f", each.rho()), Columns.whole(each.peels())));
            rho.print(options.printer());
            DiagnosticFolder.warn(options, folder, "Retrospective", found.warnings(assessment));
            options.finish(folder);
        }
    }
}
