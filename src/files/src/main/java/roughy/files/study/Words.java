package roughy.files.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import roughy.files.settings.Node;

/** Settings and numbers as running text. */
final class Words {
    private Words() {}

    static String of(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> (entry.getKey().replace('_', ' ') + " "
                                    + nested(entry.getValue().value()))
                            .strip())
                    .collect(Collectors.joining(", "));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Words::nested).collect(Collectors.joining(" "));
        }
        return node instanceof Node.Scalar scalar ? scalar.text() : "none";
    }

    static String percent(double share) {
        return number(100 * share) + "%";
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }

    private static String nested(Node node) {
        return node instanceof Node.Scalar ? of(node) : "(" + of(node) + ")";
    }
}
