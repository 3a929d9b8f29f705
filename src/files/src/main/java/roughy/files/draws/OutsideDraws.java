package roughy.files.draws;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roughy.estimator.Assessment;
import roughy.files.input.Inputs;
import roughy.files.settings.Section;
import roughy.files.settings.Values;
import roughy.population.ParameterValues;

/**
 * A posterior that was sampled elsewhere.
 *
 * @param assessment the one to use the draws with; its bias correction is that of the program that sampled them
 * @param draws by draw and then by name, chain after chain
 * @param warnings of unused and missing parameters, and of a poor replay, for reports to show
 */
public record OutsideDraws(
        Assessment assessment,
        List<String> names,
        double[][] draws,
        List<String> warnings,
        @Nullable Replay replay) implements Serializable {
    /** The settings that {@link #read} takes. */
    public static final Section KEYS = DrawKeys.KEYS;

    /** Reads the draws for an assessment, as it was loaded. */
    public static OutsideDraws read(Values keys, Assessment assessment, Inputs inputs) {
        return inputs.problems().complete(() -> new DrawReader(keys, assessment, inputs).read());
    }

    /** Every parameter of every draw. Each is made when it is asked for. */
    public List<ParameterValues> values() {
        return new AbstractList<>() {
            @Override
            public ParameterValues get(int i) {
                return assessment.values().with(names, draws[i]);
            }

            @Override
            public int size() {
                return draws.length;
            }
        };
    }
}
