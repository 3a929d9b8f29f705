package roughy.files.tables;

import java.util.Locale;
import java.util.regex.Pattern;
import roughy.files.input.Place;

/** A column, known by its heading in any case and with or without a unit, as in "Catch (t)". */
public final class Column {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final Pattern UNIT =
            Pattern.compile("_(in_)?(t|mt|tonnes|tons|kg|kt|000_?t|cm|mm|years|yr|percent|pct)$");

    private final int index;
    private final String heading;
    private final Place place;
    private final String key;
    private final String stem;

    Column(int index, String heading, Place place) {
        this.index = index;
        this.heading = heading;
        this.place = place;
        this.key = key(heading);
        this.stem = UNIT.matcher(key).replaceFirst("");
    }

    /** A name reduced to what matters when it is matched: its letters and digits, in lower case. */
    public static String key(String name) {
        String words = PUNCTUATION
                .matcher(name.toLowerCase(Locale.ROOT).replace("%", " percent"))
                .replaceAll(" ")
                .strip();
        return words.isEmpty() ? name : words.replace(' ', '_');
    }

    public boolean is(String name) {
        String wanted = key(name);
        return key.equals(wanted) || stem.equals(wanted);
    }

    /** The unit in the heading, such as "kg" or "percent", or nothing. */
    public String unit() {
        return key.substring(stem.length()).replaceFirst("^_(in_)?", "").replace("pct", "percent");
    }

    public String heading() {
        return heading;
    }

    /** The heading without its unit, reduced as by {@link #key}. */
    public String stem() {
        return stem;
    }

    public Place place() {
        return place;
    }

    int index() {
        return index;
    }
}
