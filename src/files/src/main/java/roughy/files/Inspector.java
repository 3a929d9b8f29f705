package roughy.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import roughy.files.assessment.AssessmentFile;
import roughy.files.assessment.Inspection;
import roughy.files.assessment.Scenario;
import roughy.files.input.FileReference;
import roughy.files.input.Inputs;
import roughy.files.input.Place;
import roughy.files.study.StudyFile;
import roughy.simulation.Study;

/** Reads an assessment or a study in full, and says what it holds. Problems are left in the {@link Inputs}. */
public final class Inspector {
    private final Path path;
    private final Inputs inputs;
    private final List<String> summary = new ArrayList<>();

    private Inspector(Path path, Inputs inputs) {
        this.path = path;
        this.inputs = inputs;
    }

    public static List<String> ofAssessment(Path path, Inputs inputs) {
        Inspector inspector = new Inspector(path, inputs);
        inputs.problems().check(inspector::assessment);
        return inspector.summary;
    }

    public static List<String> ofStudy(Path path, StudyFile file, Inputs inputs) {
        Inspector inspector = new Inspector(path, inputs);
        inspector.study(file);
        return inspector.summary;
    }

    private void assessment() {
        AssessmentFile file = new AssessmentFile(FileReference.of(path), inputs);
        for (String variant : file.variants()) {
            inputs.problems().check(() -> {
                Scenario scenario = file.load(variant, Place.of(path));
                if (summary.isEmpty()) {
                    introduce(scenario.title(), scenario.assumptions());
                }
                describe(scenario);
            });
        }
    }

    private void study(StudyFile file) {
        Study study = file.study();
        introduce(file.title(), file.assumptions());
        summary.add("  " + study.replicates() + " replicates of " + study.years() + " years");
        new TreeMap<>(study.assessments())
                .forEach((variant, assessment) -> inputs.problems()
                        .check(() -> describe(new Scenario(file.title(), variant, List.of(), assessment))));
        file.modelDescriptions()
                .forEach((name, description) -> summary.add("  operating model " + name + ": " + description));
        file.strategyDescriptions()
                .forEach((name, description) -> summary.add("  strategy " + name + ": " + description));
    }

    private void introduce(String title, List<String> assumptions) {
        summary.add(title);
        assumptions.forEach(assumption -> summary.add("  assumed: " + assumption));
    }

    private void describe(Scenario scenario) {
        summary.add("  assessment " + scenario.variant() + ": " + Inspection.of(scenario, Place.of(path)));
    }
}
