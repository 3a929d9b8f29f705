package roughy.files.assessment;

import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import roughy.estimator.Assessment;
import roughy.files.input.Names;
import roughy.files.input.Place;
import roughy.files.input.Problems;
import roughy.files.settings.NumberType;
import roughy.files.settings.Values;
import roughy.files.tables.Column;
import roughy.population.Catches;
import roughy.population.Growth;
import roughy.population.ParameterValues;
import roughy.population.Sex;
import roughy.population.survey.Index;
import roughy.population.survey.IndexPoint;

/** Warnings of likely mistakes in units. Roughy works in tonnes, with each fish in kg and cm. */
final class Units {
    /** A slip of units is a factor of 1,000; real series differ by less than this. */
    private static final double SUSPECT_RATIO = 200;
    /** The largest orange roughy fishery took about 50,000 t in a year. */
    private static final double SUSPECT_CATCH = 500_000;

    private Units() {}

    static void checkHeading(Column column, double multiplier, Problems problems) {
        String needed =
                switch (column.unit()) {
                    case "kg" -> "0.001";
                    case "kt", "000_t", "000t" -> "1000";
                    case "mm" -> "0.1";
                    default -> "";
                };
        if (!needed.isEmpty() && multiplier == 1) {
            problems.warn(
                    column.place(),
                    "the heading " + Names.quote(column.heading())
                            + " is not in tonnes or cm, but its values are used as they stand; to convert them, set multiplier: "
                            + needed);
        }
    }

    static void checkCatches(NavigableMap<Integer, Double> totals, Map<Integer, Place> places, Problems problems) {
        double[] sorted = totals.values().stream()
                .mapToDouble(Double::doubleValue)
                .filter(total -> total > 0)
                .sorted()
                .toArray();
        for (Map.Entry<Integer, Double> total : totals.entrySet()) {
            boolean outlier =
                    sorted.length >= 4 && total.getValue() > SUSPECT_RATIO * sorted[sorted.length * 3 / 4 - 1];
            if (outlier || total.getValue() > SUSPECT_CATCH) {
                problems.warn(
                        Objects.requireNonNull(places.get(total.getKey())),
                        String.format(
                                Locale.ROOT,
                                "the catch of %d is %,.0f t%s; is it in kilograms? Catches are in tonnes",
                                total.getKey(),
                                total.getValue(),
                                outlier ? ", far above the other years'" : ""));
                return;
            }
        }
    }

    /** Compares the parts of a whole assessment with each other. */
    static void check(
            Assessment assessment,
            ParameterSet parameters,
            Place growth,
            Map<String, Values> indices,
            Problems problems) {
        ParameterValues values = assessment.values();
        Sex sex = assessment.model().sexes().get(0);
        double length = GrowthKeys.value(
                values, sex, assessment.model().growth().curve() == Growth.Curve.LINF ? "linf" : "length_old");
        double weight =
                GrowthKeys.value(values, sex, "weight_a") * Math.pow(length, GrowthKeys.value(values, sex, "weight_b"));
        if (length > 250 || length < 2) {
            problems.warn(growth, "an old fish is " + NumberType.show(length) + " cm long; lengths are in centimetres");
        } else if (weight < 0.01 || weight > 300) {
            problems.warn(
                    growth,
                    String.format(
                            Locale.ROOT,
                            "an old fish weighs %.3g kg; weight_a must give kilograms from centimetres",
                            weight));
        }
        if (values.get("m") > 1) {
            problems.warn(
                    parameters.place("m"), "m is above 1; it is a rate a year, such as 0.045, and not a percentage");
        }
        if (!values.has("b0")) {
            return;
        }
        double b0 = values.get("b0");
        Catches catches = assessment.catches();
        IntStream.rangeClosed(catches.firstYear(), catches.lastYear())
                .filter(year -> catches.total(year, roughy.population.Place.WHOLE_STOCK) > b0)
                .findFirst()
                .ifPresent(
                        year -> problems.warn(
                                parameters.place("b0"),
                                "the catch of " + year
                                        + " is more than b0; both are in tonnes, so are the catches in kilograms, or b0 in thousands of tonnes?"));
        for (Index index : assessment.observations().indices()) {
            double q = values.get(roughy.population.Names.q(index.catchability()), 1);
            double largest = assessment.observations().pointsOf(index.name()).stream()
                    .mapToDouble(IndexPoint::value)
                    .max()
                    .orElse(b0 * q);
            double ratio = largest / (q * b0);
            if (index.measure() == Index.Measure.BIOMASS
                    && !index.analyticQ()
                    && (ratio > 20 || ratio < 1 / (2 * SUSPECT_RATIO))) {
                problems.warn(
                        Objects.requireNonNull(indices.get(index.name())).place(),
                        String.format(
                                Locale.ROOT,
                                "the index %s reaches %.3g times q times b0; is it in %s? Biomass is in tonnes",
                                Names.quote(index.name()),
                                ratio,
                                ratio > 1 ? "kilograms" : "thousands of tonnes"));
            }
        }
    }
}
