package roughy.runs.terminal;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;
import roughy.files.input.Names;
import roughy.files.settings.NumberType;

/** Reads the options that are numbers as the settings' files do, and refuses them without naming Java's types. */
final class NumberOptions {
    private NumberOptions() {}

    static CommandLine readBy(CommandLine command) {
        return command.registerConverter(Double.class, NumberOptions::number)
                .registerConverter(double.class, NumberOptions::number)
                .registerConverter(Integer.class, text -> whole(text, Integer::valueOf))
                .registerConverter(int.class, text -> whole(text, Integer::valueOf))
                .registerConverter(Long.class, text -> whole(text, Long::valueOf))
                .registerConverter(long.class, text -> whole(text, Long::valueOf));
    }

    private static double number(String text) {
        if (text.equals("Infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        return NumberType.parse(text.strip())
                .orElseThrow(() ->
                        new TypeConversionException("must be a number, such as 0.05 or 5%, not " + Names.quote(text)));
    }

    private static <T> T whole(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    text.matches("[+-]?[0-9]+")
                            ? Names.quote(text) + " is too large"
                            : "must be a whole number in plain digits, not " + Names.quote(text));
        }
    }
}
