package roughy.estimator.mode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import roughy.estimator.Assessment;
import roughy.estimator.Estimated;
import roughy.estimator.Objective;
import roughy.estimator.Prior;
import roughy.estimator.SmallAssessment;
import roughy.estimator.Unknowns;

class ModeTest {
    /** With no data the mode is that of the prior. A logit has no gradient on its bound, where this search starts. */
    @Test
    void aParameterLeavesItsBoundForAModeThatIsJustInside() {
        Assessment small = SmallAssessment.of(
                List.of("stock"),
                new Unknowns(Map.of("m", new Estimated(new Prior.Gaussian(0.1005, 0.01), 0.1, 1.1)), null, List.of()),
                100);
        Objective objective = new Objective(small.with(small.values().with("m", 0.1)));

        assertEquals(0.1005, Mode.find(objective).values().get("m"), 1e-6);
        assertEquals(0.1005, Mode.attempt(objective, objective.start()).values().get("m"), 1e-5);
    }
}
