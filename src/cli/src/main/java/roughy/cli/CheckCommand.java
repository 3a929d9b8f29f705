package roughy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import roughy.files.assessment.AssessmentFile;
import roughy.files.assessment.Inspection;
import roughy.files.assessment.Scenario;
import roughy.files.input.FileReference;
import roughy.files.input.InputFile;
import roughy.files.input.Inputs;
import roughy.files.input.Place;
import roughy.files.input.Problems;

@Command(
        name = "check",
        description =
                "Check an assessment, with all its variants, or a study. Says how each file was read, and lists every problem.")
final class CheckCommand implements Runnable {
    @Parameters(paramLabel = "FILE.yaml", description = "An assessment or a study.")
    private Path file = Path.of("");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        Inputs inputs = new Inputs();
        Problems problems = inputs.problems();
        List<String> summary = problems.attempt(() -> checkAssessment(inputs)).orElse(List.of());
        for (InputFile read : inputs.files()) {
            out.println(read.path());
            read.notes().forEach(note -> out.println("  " + note));
        }
        summary.forEach(out::println);
        out.flush();
        problems.warnings().forEach(spec.commandLine().getErr()::println);
        problems.throwIfErrors();
        int warnings = problems.warnings().size();
        out.println("No errors"
                + (warnings == 0 ? "." : ", and " + warnings + (warnings == 1 ? " warning." : " warnings.")));
    }

    private List<String> checkAssessment(Inputs inputs) {
        AssessmentFile assessment = new AssessmentFile(FileReference.of(file), inputs);
        List<String> summary = new ArrayList<>();
        for (String variant : assessment.variants()) {
            inputs.problems().check(() -> {
                Scenario scenario = assessment.load(variant, Place.of(file));
                if (summary.isEmpty()) {
                    summary.add(scenario.title());
                    scenario.assumptions().forEach(assumption -> summary.add("  assumed: " + assumption));
                }
                summary.add("  " + variant + ": " + Inspection.of(scenario, Place.of(file)));
            });
        }
        return summary;
    }
}
