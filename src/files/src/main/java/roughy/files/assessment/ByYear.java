package roughy.files.assessment;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import roughy.files.input.Names;
import roughy.population.Require;

/** Settings whose keys are years, as in {@code {1980: 30%, 1990: 5%}}. */
final class ByYear {
    private ByYear() {}

    static NavigableMap<Double, Double> of(Map<String, Double> values) {
        NavigableMap<Double, Double> byYear = new TreeMap<>();
        values.forEach((year, value) -> {
            Require.that(year.matches("\\d{1,4}(\\.\\d{1,9})?"), Names.quote(year) + " is not a year");
            Require.that(byYear.put(Double.valueOf(year), value) == null, "the year " + year + " is repeated");
        });
        return byYear;
    }
}
