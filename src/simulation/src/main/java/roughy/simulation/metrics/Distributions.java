package roughy.simulation.metrics;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.PackedHistogram;

/** The distributions across replicates of a table by scope and year, to three significant figures. */
final class Distributions implements Serializable {
    private final double unit;
    private final List<List<PackedHistogram>> byScope = new ArrayList<>();

    /** Values are rounded to the unit. */
    Distributions(double unit) {
        this.unit = unit;
    }

    void add(double[][] table) {
        for (int scope = 0; scope < table.length; scope++) {
            for (int year = 0; year < table[scope].length; year++) {
                at(scope, year).recordValue(Math.round(table[scope][year] / unit));
            }
        }
    }

    void merge(Distributions other) {
        for (int scope = 0; scope < other.byScope.size(); scope++) {
            for (int year = 0; year < other.years(); year++) {
                at(scope, year).add(other.at(scope, year));
            }
        }
    }

    int years() {
        return byScope.isEmpty() ? 0 : byScope.get(0).size();
    }

    double[] quantiles(int scope, int year, List<Double> probabilities) {
        PackedHistogram histogram = at(scope, year);
        return probabilities.stream()
                .mapToDouble(p -> unit * histogram.medianEquivalentValue(histogram.getValueAtPercentile(100 * p)))
                .toArray();
    }

    private PackedHistogram at(int scope, int year) {
        while (byScope.size() <= scope) {
            byScope.add(new ArrayList<>());
        }
        List<PackedHistogram> byYear = byScope.get(scope);
        while (byYear.size() <= year) {
            byYear.add(new PackedHistogram(3));
        }
        return byYear.get(year);
    }
}
