package roughy.files.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import roughy.files.input.Problems;

/** A finite number within bounds. Start from {@link Types#number()}. */
public final class NumberType implements Type<Double> {
    /** From here up, a CV or the like with no per cent sign could be a percentage or a fraction. */
    public static final double DOUBTFUL_RATIO = 2;

    static final NumberType ANY =
            new NumberType(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false, false);

    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d{1,3})?+");

    private final double lower;
    private final boolean lowerExcluded;
    private final double upper;
    private final boolean upperExcluded;
    private final boolean ratio;

    private NumberType(double lower, boolean lowerExcluded, double upper, boolean upperExcluded, boolean ratio) {
        this.lower = lower;
        this.lowerExcluded = lowerExcluded;
        this.upper = upper;
        this.upperExcluded = upperExcluded;
        this.ratio = ratio;
    }

    public NumberType above(double bound) {
        return new NumberType(bound, true, upper, upperExcluded, ratio);
    }

    public NumberType atLeast(double bound) {
        return new NumberType(bound, false, upper, upperExcluded, ratio);
    }

    public NumberType below(double bound) {
        return new NumberType(lower, lowerExcluded, bound, true, ratio);
    }

    public NumberType atMost(double bound) {
        return new NumberType(lower, lowerExcluded, bound, false, ratio);
    }

    NumberType asRatio() {
        return new NumberType(lower, lowerExcluded, upper, upperExcluded, true);
    }

    public boolean allows(double value) {
        return Double.isFinite(value)
                && (lowerExcluded ? value > lower : value >= lower)
                && (upperExcluded ? value < upper : value <= upper);
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    @Override
    public Double read(SettingNode node, String name, Problems problems) {
        double value = parse(node, name, describe());
        if (ratio
                && value >= DOUBTFUL_RATIO
                && node instanceof SettingNode.Scalar scalar
                && !scalar.text().endsWith("%")) {
            throw node.place()
                    .refuse(name + " of " + show(value) + " could be a percentage or a fraction; write " + show(value)
                            + "% or "
                            + BigDecimal.valueOf(value)
                                    .movePointLeft(2)
                                    .stripTrailingZeros()
                                    .toPlainString());
        } else if (!allows(value)) {
            String hint = upper <= 5 && value > 1 && allows(value / 100)
                    ? "; for a percentage, write " + show(value) + "%"
                    : "";
            throw Types.wrong(node, name, describe(), hint);
        }
        return value;
    }

    static double parse(SettingNode node, String name, String allowed) {
        String text = node instanceof SettingNode.Scalar scalar ? scalar.text().replace('\u2212', '-') : "";
        return parse(text).orElseThrow(() -> {
            boolean grouped = text.matches("-?\\d[\\d ,.'_]*");
            return Types.wrong(node, name, allowed, grouped ? "; use a decimal point and no thousands separator" : "");
        });
    }

    /** A number such as {@code 0.19} or {@code 19%}, or nothing if the text is not one. */
    public static OptionalDouble parse(String text) {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1).strip() : text;
        if (digits.length() > 100 || !NUMBER.matcher(digits).matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                percent ? new BigDecimal(digits).movePointLeft(2).doubleValue() : Double.parseDouble(digits));
    }

    @Override
    public ObjectNode schema(ObjectNode definitions) {
        ObjectNode schema = definitions.objectNode();
        schema.putArray("type").add("number").add("string");
        schema.put("pattern", "^[+-]?[0-9.]+( ?%|[eE][+-]?[0-9]+)$");
        if (Double.isFinite(lower)) {
            schema.put(lowerExcluded ? "exclusiveMinimum" : "minimum", new BigDecimal(show(lower)));
        }
        if (Double.isFinite(upper)) {
            schema.put(upperExcluded ? "exclusiveMaximum" : "maximum", new BigDecimal(show(upper)));
        }
        return schema;
    }

    @Override
    public String describe() {
        boolean both = Double.isFinite(lower) && Double.isFinite(upper);
        if (both && !lowerExcluded && !upperExcluded) {
            return "a number from " + show(lower) + " to " + show(upper);
        }
        return "a number" + (Double.isFinite(lower) ? (lowerExcluded ? " above " : " of at least ") + show(lower) : "")
                + (both ? " and" : "")
                + (Double.isFinite(upper)
                        ? (upperExcluded ? " below " : both ? " at most " : " of at most ") + show(upper)
                        : "");
    }

    /** A number as a person would write it, whatever the locale. */
    public static String show(double value) {
        boolean ordinary = value == 0 || (Math.abs(value) >= 1e-12 && Math.abs(value) <= 1e15);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
