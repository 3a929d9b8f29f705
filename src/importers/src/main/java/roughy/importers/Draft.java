package roughy.importers;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.files.input.Names;
import roughy.files.input.Position;
import roughy.files.input.Problems;
import roughy.files.settings.Located;
import roughy.importers.blocks.Subcommand;
import roughy.population.ParameterNames;
import roughy.population.ParameterValues;

/** The files that an import will write. Each line keeps the place in the other program's model that it came from. */
public final class Draft {
    public static final String ASSESSMENT = "assessment.yaml";

    private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,79}");

    private final Map<String, Text> files = new LinkedHashMap<>();
    private final Set<String> differences = new LinkedHashSet<>();

    private final Set<String> passedOver = new LinkedHashSet<>();
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final String program;
    private final Map<String, Located<Double>> given;
    private final Map<String, DraftEstimate> nuisanceBounds = new LinkedHashMap<>();
    private double constant;
    private double autocorrelation;

    /**
     * Where one of our estimated parameters is in the program's files of values.
     *
     * @param multiplier of the exponential of a logarithm, or 0 where the value is ours as it stands
     */
    public record Source(String column, double multiplier) {}

    /** The given values, by {@link #columnKey}, take the place of those that the model states. */
    public Draft(String program, Map<String, Located<Double>> given) {
        this.program = program;
        this.given = given;
    }

    /** A file, or a part of one. */
    public static final class Text {
        private final List<String> lines = new ArrayList<>();
        private final List<Position> origins = new ArrayList<>();

        public Text line(String line, Position origin) {
            lines.add(line);
            origins.add(origin);
            return this;
        }

        /** A YAML key at some depth. A null value opens a section. */
        public Text key(int depth, String key, @Nullable Object value, Position origin) {
            return line("  ".repeat(depth) + key + ":" + (value == null ? "" : " " + format(value)), origin);
        }

        public Text row(List<?> cells, Position origin) {
            return line(cells.stream().map(Draft::format).collect(Collectors.joining(",")), origin);
        }

        public Text add(Text part) {
            lines.addAll(part.lines);
            origins.addAll(part.origins);
            return this;
        }

        /** Adds a section, if it has anything in it. */
        public Text section(String key, Text part) {
            return part.lines.isEmpty()
                    ? this
                    : line("", part.origins.get(0))
                            .key(0, key, null, part.origins.get(0))
                            .add(part);
        }

        public Position origin(int line) {
            return origins.get(Math.min(Math.max(line, 1), origins.size()) - 1);
        }

        @Override
        public String toString() {
            return String.join("\n", lines) + "\n";
        }
    }

    /** Adds a table, and returns its file's name, which is safe and distinct on any system. */
    public String table(String wanted, Text rows) {
        String stem = wanted.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]", "_");
        String name = stem + ".csv";
        for (int copy = 2; files.containsKey(name); copy++) {
            name = stem + "-" + copy + ".csv";
        }
        files.put(name, rows);
        return name;
    }

    /** Completes the assessment, titled after a folder. */
    public void assessment(Path folder, Text body, Position origin, Problems problems) {
        given.forEach((name, value) -> {
            if (!taken.contains(name)) {
                problems.error(value.place(), "the imported model has no parameter " + Names.quote(name));
            }
        });
        List<String> lacking = sources.values().stream()
                .map(Source::column)
                .filter(name -> !given.isEmpty() && !taken.contains(columnKey(name)))
                .toList();
        if (!lacking.isEmpty()) {
            problems.warn(
                    origin,
                    "the file of parameters lacks " + Names.list(lacking)
                            + ", which keep the values that the model states");
        }
        Text assumptions = new Text();
        differences.forEach(how -> assumptions.line("  - " + quoted(how), origin));
        Text text = new Text()
                .line("# Written by `roughy import`, from a " + program + " model.", origin)
                .key(0, "format_version", 1, origin)
                .key(0, "title", quoted(title(folder.toAbsolutePath().normalize())), origin)
                .section("assumptions", assumptions)
                .add(body);
        if (constant != 0) {
            text.line("", origin)
                    .line("# What " + program + "'s total holds that no estimate bears on", origin)
                    .key(0, ParameterNames.OBJECTIVE_CONSTANT, constant, origin);
        }
        files.put(ASSESSMENT, text);
    }

    /** A folder that is named after the program says nothing of the stock. */
    private String title(Path folder) {
        String name = Objects.toString(folder.getFileName(), program + " model");
        Path parent = folder.getParent();
        return name.matches("(?i)casal2?|ss3?") && parent != null ? title(parent) : name;
    }

    public String program() {
        return program;
    }

    /** A column's name in one spelling. CASAL writes some scalars as vectors of one. */
    public static String columnKey(String name) {
        return name.toLowerCase(Locale.ROOT).replace('(', '{').replace(')', '}').replaceFirst("\\[1]$", "");
    }

    /** The value given for one of the program's parameters, or else the one that its model states. */
    public double value(String theirs, double stated) {
        Located<Double> value = given.get(columnKey(theirs));
        taken.add(columnKey(theirs));
        return value == null ? stated : value.value();
    }

    /** Records what one of our estimated parameters is called in the program's files of values. */
    public void estimates(String ours, Source source) {
        sources.put(ours, source);
    }

    public Map<String, Source> sources() {
        return sources;
    }

    /** Records the bounds within which the program holds an analytic q, by our name for it. */
    public void boundsNuisance(String name, double lower, double upper) {
        nuisanceBounds.put(name, new DraftEstimate("", lower, upper));
    }

    /** Warns of each analytic q that the program would have held at a bound. */
    public void checkNuisanceBounds(Assessment assessment, Consumer<String> warning) {
        if (nuisanceBounds.isEmpty()) {
            return;
        }
        Objective objective = new Objective(assessment);
        ParameterValues best = objective.values(objective.start());
        nuisanceBounds.forEach((name, bounds) -> {
            double q = best.get(name, Double.NaN);
            if (q < bounds.lower() || q > bounds.upper()) {
                warning.accept(String.format(
                        Locale.ROOT,
                        "The best %s is %.3g, outside its bounds of %s to %s. %s would hold it at the bound and Roughy does not, so the models differ. Estimate it as a free q to keep the bounds.",
                        name,
                        q,
                        format(bounds.lower()),
                        format(bounds.upper()),
                        program));
            }
        });
    }

    /** That of the logarithms of future year classes, which the study takes. */
    public double autocorrelation() {
        return autocorrelation;
    }

    public void setAutocorrelation(double value) {
        autocorrelation = value;
    }

    /** Adds to the objective a term that no estimate bears on. */
    public void addConstant(double score) {
        constant += score;
    }

    /** Records something that has no bearing on the model. */
    public void passOver(String what) {
        passedOver.add(what);
    }

    public List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    public Map<String, Text> files() {
        return files;
    }

    /** Records a way in which the imported model is not exactly the program's. */
    public void differs(String how) {
        differences.add(how);
    }

    public List<String> differences() {
        return List.copyOf(differences);
    }

    /** A label that can serve as one of our names. A number or {@code none} would mean something else in its place. */
    public static String label(String label, Position place) {
        if (!LABEL.matcher(label).matches() || Subcommand.isNumber(label) || label.matches("(?i)none|null")) {
            throw place.refuse(
                    "the label " + Names.quote(label)
                            + " cannot be carried over: use letters, digits, '_', '.' and '-', and not a number, 'none' or 'null'");
        }
        return label;
    }

    /** Our files take a bare CV above 1 for a likely slip. */
    public static String cv(double cv) {
        return cv < 1
                ? format(cv)
                : BigDecimal.valueOf(cv).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    public static String format(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            return Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString();
        } else if (value instanceof List<?> list) {
            return list.stream().map(Draft::format).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.toString();
    }

    /** Any text as a YAML string. */
    public static String quoted(String text) {
        return "'" + text.replaceAll("[^\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]", "?").replace("'", "''") + "'";
    }
}
