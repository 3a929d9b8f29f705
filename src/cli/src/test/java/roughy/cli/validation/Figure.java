package roughy.cli.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roughy.estimator.mcmc.Draws;

/**
 * A published figure beside ours.
 *
 * @param published as it was printed: a value, perhaps followed by its limits in brackets
 * @param reproduced the value, and then any limits
 * @param tolerances for the value and then for the limits; those beyond the list are only reported
 */
record Figure(String quantity, String published, List<Double> reproduced, List<Tolerance> tolerances) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\d.])-?\\d[\\d,]*(?:\\.(\\d+))?");

    record Tolerance(double size, boolean relative) {
        boolean allows(double published, double reproduced) {
            return Math.abs(reproduced - published) <= (relative ? size * Math.abs(published) : size);
        }

        @Override
        public String toString() {
            return BigDecimal.valueOf(size)
                            .movePointRight(relative ? 2 : 0)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (relative ? "%" : "");
        }
    }

    static Tolerance within(double size) {
        return new Tolerance(size, false);
    }

    static Tolerance percent(double size) {
        return new Tolerance(BigDecimal.valueOf(size).movePointLeft(2).doubleValue(), true);
    }

    static Figure of(String quantity, String published, double reproduced, Tolerance... tolerances) {
        return new Figure(quantity, published, List.of(reproduced), List.of(tolerances));
    }

    /** The median of some draws, and their central interval of this probability. */
    static Figure of(String quantity, String published, double[] draws, double interval, Tolerance... tolerances) {
        return new Figure(
                quantity,
                published,
                Stream.of(0.5, (1 - interval) / 2, (1 + interval) / 2)
                        .map(p -> Draws.quantile(draws, p))
                        .toList(),
                List.of(tolerances));
    }

    /** The same figures, with no tolerance. */
    static List<Figure> reported(List<Figure> figures) {
        return figures.stream()
                .map(figure -> new Figure(figure.quantity, figure.published, figure.reproduced, List.of()))
                .toList();
    }

    private List<Double> publishedValues() {
        return NUMBER.matcher(published)
                .results()
                .map(number -> Double.valueOf(number.group().replace(",", "")))
                .toList();
    }

    boolean holds() {
        List<Double> values = publishedValues();
        int checked = tolerances.size() > 1 ? values.size() : tolerances.size();
        return IntStream.range(0, checked)
                .allMatch(i -> tolerances.get(Math.min(i, 1)).allows(values.get(i), reproduced.get(i)));
    }

    /** A row of the page's table. Ours has one more digit than was published, except in whole tonnes. */
    String row() {
        List<Double> values = publishedValues();
        int decimals = NUMBER.matcher(published)
                .results()
                .mapToInt(
                        number -> number.group(1) == null ? 0 : number.group(1).length())
                .max()
                .orElse(0);
        String format = "%,." + (decimals == 0 && values.get(0) >= 500 ? 0 : decimals + 1) + "f";
        List<String> ours = reproduced.stream()
                .map(value -> String.format(Locale.ROOT, format, value))
                .toList();
        double difference = reproduced.get(0) - values.get(0);
        boolean relative = tolerances.isEmpty()
                ? quantity.contains("t)")
                : tolerances.get(0).relative();
        return String.join(
                " | ",
                "| " + quantity,
                published,
                ours.get(0) + (values.size() > 1 ? " (" + ours.get(1) + "-" + ours.get(2) + ")" : ""),
                (relative
                                ? String.format(Locale.ROOT, "%+.1f%%", 100 * difference / values.get(0))
                                : String.format(Locale.ROOT, format.replace("%", "%+"), difference))
                        .replaceAll("^[-+](0\\.?0*%?)$", "$1"),
                tolerances.stream().map(Tolerance::toString).distinct().collect(Collectors.joining("; limits ")),
                (tolerances.isEmpty() ? "" : holds() ? "holds" : "**misses**") + " |");
    }
}
