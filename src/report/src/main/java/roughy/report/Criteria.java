package roughy.report;

import static roughy.files.settings.Types.choice;
import static roughy.files.settings.Types.flag;
import static roughy.files.settings.Types.named;
import static roughy.files.settings.Types.number;
import static roughy.files.settings.Types.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import roughy.files.input.FileReference;
import roughy.files.input.Inputs;
import roughy.files.input.Limits;
import roughy.files.input.Place;
import roughy.files.input.Problems;
import roughy.files.settings.FileFormat;
import roughy.files.settings.Node;
import roughy.files.settings.Section;
import roughy.files.settings.Setting;
import roughy.files.settings.Values;
import roughy.files.settings.YamlReader;

/** The criteria against which a study's report sets its results: a {@code criteria.yaml}. */
public final class Criteria {
    public static final FileFormat FORMAT =
            new FileFormat("criteria", "The criteria against which a study's report sets its results.");

    static final String FILE = "criteria.yaml";

    private static final Section ONE = new Section("criterion", "One thing that a standard, or the user, asks.");
    private static final Setting<Requirement> REQUIRES =
            ONE.required("requires", RequirementKeys.TYPE, "What must hold.");
    private static final Setting<Optional<String>> TITLE =
            ONE.optional("title", text(), "Its heading. The report adds the numbers. Its name if left out.");
    private static final Setting<String> STANDARD =
            ONE.key("standard", text(), "No standard", "The standard and clause that it comes from.");
    private static final Setting<Criterion.Footing> FOOTING = ONE.key(
            "footing",
            choice(Criterion.Footing.class),
            Criterion.Footing.OWN,
            "Whether it was read in a source, recalled without one (and is marked so), or is your own.");
    private static final Setting<Optional<String>> OBJECTIVE = ONE.optional(
            "objective", text(), "A short name that puts it in the opening answer. If none has one, all are there.");
    private static final Setting<Optional<String>> NOTE = ONE.optional("note", text(), "Shown with it.");
    private static final Setting<Boolean> FEATURES =
            ONE.key("every_feature", flag(), false, "It must hold on each feature, in place of the stock.");
    private static final Setting<Boolean> MODELS = ONE.key(
            "every_operating_model", flag(), false, "It must hold in each operating model, robustness tests included.");

    private static final Setting<Double> CONFIDENCE = FORMAT.keys()
            .key(
                    "confidence",
                    number().atLeast(0.5).atMost(0.9999),
                    0.95,
                    "The interval for Monte Carlo error that must clear a threshold for a verdict.");
    private static final Setting<Map<String, Values>> ALL = FORMAT.keys()
            .required("criteria", named(ONE).where(all -> !all.isEmpty(), "must hold a criterion"), "Each, by name.");

    private final String text;
    private final double confidence;
    private final List<Criterion> all;

    private Criteria(String text, Node tree, Problems problems) {
        Values values = FORMAT.read(tree, problems);
        this.text = text;
        all = problems.each(values.get(ALL).entrySet(), entry -> criterion(entry.getKey(), entry.getValue()));
        confidence = values.get(CONFIDENCE);
    }

    /** Those that ship with Roughy. */
    public static Criteria standard() {
        String text = Resources.text(FILE);
        Problems problems = new Problems();
        return problems.complete(
                () -> new Criteria(text, YamlReader.parse(text, new Place(FILE, 0, 0), problems), problems));
    }

    /** Reads a user's file, and refuses it with all its problems. */
    public static Criteria read(FileReference file, Inputs inputs) {
        return inputs.problems().complete(() -> {
            Node tree = FORMAT.tree(file, inputs);
            return new Criteria(inputs.read(file, Limits.SETTINGS_BYTES).text(), tree, inputs.problems());
        });
    }

    private static Criterion criterion(String name, Values values) {
        Requirement requirement = values.get(REQUIRES);
        if (values.get(FEATURES)
                && (requirement instanceof Rebuilds
                        || (requirement instanceof Above above && above.of() == Above.Reference.PRE_FISHERY))) {
            throw values.refuse(FEATURES, "cannot go with rebuilds or pre_fishery, which are for the whole stock");
        }
        return new Criterion(
                name,
                values.get(STANDARD),
                values.get(TITLE).orElse(name),
                values.get(FOOTING),
                values.get(OBJECTIVE),
                values.get(NOTE).orElse(""),
                values.get(FEATURES),
                values.get(MODELS),
                requirement);
    }

    /** One line for each, as {@code roughy check} prints them. */
    public List<String> describe() {
        return all.stream().map(one -> one.name() + ": " + one.describe()).toList();
    }

    String yaml() {
        return text;
    }

    double confidence() {
        return confidence;
    }

    List<Criterion> all() {
        return all;
    }

    /** Whether one of these has that one's name and asks the same. */
    boolean holds(Criterion other) {
        return all.stream().anyMatch(one -> one.name().equals(other.name()) && one.asksTheSameAs(other));
    }
}
