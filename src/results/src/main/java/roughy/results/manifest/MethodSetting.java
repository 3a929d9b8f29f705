package roughy.results.manifest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import roughy.files.Version;
import roughy.files.input.Position;
import roughy.population.NumericalMethod;

/** The numerical method that made a result. Release 1.0.0 had only the first, and did not record it. */
public record MethodSetting(NumericalMethod method) implements Settings {
    public static final String KEY = "numerical_method";

    /** Refuses one that a later release added. */
    public static NumericalMethod of(Manifest manifest) {
        return NumericalMethod.numbered(number(manifest))
                .orElseThrow(() -> new Position(Manifest.FILE, 0, 0)
                        .refuse("this result was made by numerical method " + number(manifest)
                                + ", so it needs a later Roughy than " + Version.RELEASE));
    }

    static int number(Manifest manifest) {
        return manifest.settings().path(KEY).asInt(NumericalMethod.FIRST.number());
    }

    @Override
    public void writeTo(ObjectNode json) {
        json.put(KEY, method.number());
    }
}
