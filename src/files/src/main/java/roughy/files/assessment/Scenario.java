package roughy.files.assessment;

import java.util.List;
import roughy.estimator.Assessment;

/**
 * One variant of an assessment file, with the words that go with it in reports.
 *
 * @param assumptions what the assessment lacks or assumes
 */
public record Scenario(String title, String variant, List<String> assumptions, Assessment assessment) {
    public Scenario {
        assumptions = List.copyOf(assumptions);
    }
}
