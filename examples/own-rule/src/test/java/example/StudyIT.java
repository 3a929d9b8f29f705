package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roughy.runs.Studies;

class StudyIT {
    @Test
    void theRuleGivesUpCatchToProtectTheWeakestFeature(@TempDir Path folder) {
        Studies.Results results = Studies.run(Path.of("study.yaml")).replicates(10).into(folder);

        double unprotected = value(results, "constant_rate", "stock", "mean_catch");
        assertEquals(unprotected, value(results, "never_triggered", "stock", "mean_catch"), 1e-6);
        assertTrue(value(results, "weakest_feature", "stock", "mean_catch") < unprotected);
        assertTrue(value(results, "weakest_feature", "any_feature", "final_status")
                > value(results, "constant_rate", "any_feature", "final_status"));
    }

    private static double value(Studies.Results results, String strategy, String scope, String metric) {
        return results.metric("base", strategy, scope, "all", metric).value();
    }
}
