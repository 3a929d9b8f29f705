package roughy.population;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for each parameter, on its natural scale: a set of starting values, a mode, or one posterior draw. */
public final class ParameterValues implements Serializable {
    private final Map<String, Double> values;

    public ParameterValues(Map<String, Double> values) {
        this.values = new LinkedHashMap<>(values);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public double get(String name) {
        return Require.present(values.get(name), "parameter", name);
    }

    public double get(String name, double otherwise) {
        Double value = values.get(name);
        return value == null ? otherwise : value;
    }

    public ParameterValues with(String name, double value) {
        return with(Map.of(name, value));
    }

    public ParameterValues with(Map<String, Double> changes) {
        ParameterValues changed = new ParameterValues(values);
        changed.values.putAll(changes);
        return changed;
    }

    public ParameterValues with(List<String> names, double[] changes) {
        ParameterValues changed = new ParameterValues(values);
        for (int i = 0; i < changes.length; i++) {
            changed.values.put(names.get(i), changes[i]);
        }
        return changed;
    }

    public ParameterValues without(Collection<String> names) {
        ParameterValues changed = new ParameterValues(values);
        names.forEach(changed.values::remove);
        return changed;
    }

    public Map<String, Double> asMap() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterValues that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
