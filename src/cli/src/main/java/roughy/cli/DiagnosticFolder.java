package roughy.cli;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import roughy.files.assessment.Scenario;
import roughy.files.input.Place;
import roughy.files.results.Manifest;
import roughy.files.results.ResultFolder;

/** Where a diagnostic goes: into the fit or sample of the same assessment that is there, or else beside a new fit. */
final class DiagnosticFolder {
    private DiagnosticFolder() {}

    static ResultFolder open(AssessmentOptions options, Scenario scenario, String table) {
        return open(
                options,
                scenario,
                table,
                manifest -> manifest.outputs().stream()
                        .anyMatch(output -> output.path().equals(table)));
    }

    /** The test says whether the folder already holds what is about to be written. */
    static ResultFolder open(AssessmentOptions options, Scenario scenario, String what, Predicate<Manifest> holds) {
        if (Files.isRegularFile(options.out().resolve(Manifest.FILE))) {
            Manifest earlier = Manifest.read(options.out());
            if (earlier.complete()
                    && List.of("fit", "sample").contains(earlier.kind())
                    && !earlier.settings().path("evaluate").asBoolean()
                    && options.made(earlier, scenario)) {
                if (holds.test(earlier) && !options.overwrite()) {
                    throw Place.of(options.out())
                            .refuse("this folder already holds " + what
                                    + "; add --overwrite to replace it, and keep the rest");
                }
                return ResultFolder.amend(options.out());
            }
        }
        ResultFolder folder = options.create("fit", scenario, 0);
        try {
            options.warn(
                    folder, "other", FitCommand.fit(options, scenario, folder).warnings());
            return folder;
        } catch (RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }

    /** Warnings that start with the subject are those of an earlier run, whose tables have been replaced. */
    static void warn(AssessmentOptions options, ResultFolder folder, String subject, List<String> warnings) {
        folder.manifest().withdrawWarnings(warning -> warning.text().startsWith(subject + ": "));
        options.warn(
                folder,
                "other",
                warnings.stream().map(text -> subject + ": " + text).toList());
    }
}
