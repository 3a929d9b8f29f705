package roughy.benchmarks;

import java.nio.file.Path;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.mode.Mode;
import roughy.files.assessment.AssessmentFile;
import roughy.files.input.Inputs;
import roughy.population.survey.Observation;
import roughy.simulation.Study;

/** The cost of refitting an assessment from its mode without the latest year's data. */
public final class NewDataRefit {
    private NewDataRefit() {}

    /** Takes the checkout's folder and the assessment. */
    public static void main(String[] arguments) {
        Assessment all = AssessmentFile.load(Path.of(arguments[1]), Study.BASE, new Inputs())
                .assessment();
        int latest = all.observations().all().stream()
                .mapToInt(Observation::year)
                .max()
                .orElseThrow();
        Mode before = Mode.find(new Objective(all.with(all.observations().through(latest - 1))));
        Clock.report("refit_ms", Clock.warmCpuOf(5000, () -> before.refit(new Objective(all))));
        Objective objective = new Objective(all);
        Mode mode = before.refit(objective);
        Clock.report("gradients", (double) objective.evaluations());
        Clock.report("largest_gradient", PeerRefits.largestGradient(objective, mode));
    }
}
