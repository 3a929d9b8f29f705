package roughy.results.compare;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roughy.population.NumericalMethod;
import roughy.results.manifest.Manifest;
import roughy.results.manifest.MethodSetting;
import roughy.results.tables.ChangesTable;

/** How the settings and input files of one result differ from those of a baseline. */
public final class InputChanges {
    private static final int MOST_LINES = 5;

    /** In a manifest, these are outcomes, or wording that follows the release. */
    private static final Set<String> NOT_SETTINGS = Set.of(
            "description",
            "worst_rhat",
            "least_ess",
            "least_tail_ess",
            "divergences",
            "at_depth_limit",
            "least_ebfmi",
            "largest_gradient",
            "converged");

    private static final JsonMapper JSON = new JsonMapper();
    private static final YAMLMapper YAML = new YAMLMapper();

    private final ComparedFolder baseline;
    private final ComparedFolder result;
    private final List<ChangesTable.Row> rows = new ArrayList<>();

    private InputChanges(ComparedFolder baseline, ComparedFolder result) {
        this.baseline = baseline;
        this.result = result;
    }

    public static List<ChangesTable.Row> between(ComparedFolder baseline, ComparedFolder result) {
        InputChanges changes = new InputChanges(baseline, result);
        try {
            changes.addFiles();
            changes.addSettings(Manifest.FILE, "", settings(baseline.manifest()), settings(result.manifest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return changes.rows;
    }

    private static JsonNode settings(Manifest manifest) throws IOException {
        ObjectNode all = JSON.createObjectNode()
                .put("kind", manifest.kind())
                .put("version", manifest.version())
                .put("java", manifest.java())
                .put("seed", manifest.seed())
                // A manifest that names no method was made by the first.
                .put(MethodSetting.KEY, NumericalMethod.FIRST.number());
        JSON.readTree(manifest.settingsAsJson())
                .properties()
                .forEach(one -> all.set(one.getKey(), byName(one.getValue())));
        return all.remove(NOT_SETTINGS);
    }

    /** Turns a list of named things into a section, so that they are matched by name and not by place. */
    private static JsonNode byName(JsonNode list) {
        if (!list.isArray() || !list.valueStream().allMatch(item -> item.has("name") || item.has("variant"))) {
            return list;
        }
        ObjectNode section = JSON.createObjectNode();
        for (JsonNode item : list) {
            String name = item.path(item.has("name") ? "name" : "variant").asText();
            section.set(name, ((ObjectNode) item).remove(NOT_SETTINGS));
        }
        return section;
    }

    private void addSettings(String file, String key, JsonNode before, JsonNode after) {
        if (before.isObject() && after.isObject()) {
            Stream.concat(before.properties().stream(), after.properties().stream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(name -> addSettings(
                            file, key.isEmpty() ? name : key + "." + name, before.path(name), after.path(name)));
        } else if (!before.equals(after)) {
            add(file, key, text(before), text(after));
        }
    }

    private static @Nullable String text(JsonNode value) {
        return value.isMissingNode() ? null : value.isTextual() ? value.asText() : value.toString();
    }

    private void addFiles() throws IOException {
        List<Manifest.Entry> earlier = baseline.manifest().inputs();
        List<Manifest.Entry> later = result.manifest().inputs();
        List<Manifest.Entry> unmatched = new ArrayList<>(earlier);
        for (Manifest.Entry file : later) {
            // The file that the command was given comes first, whatever it is called.
            Optional<Manifest.Entry> twin = file.equals(later.get(0))
                    ? unmatched.stream().findFirst()
                    : unmatched.stream()
                            .filter(old -> old.path().equals(file.path()))
                            .findFirst()
                            .or(() -> unmatched.stream()
                                    .filter(old -> isMoved(old, file, later))
                                    .findFirst());
            if (twin.isEmpty()) {
                add(name(file), "", null, "an input");
            } else {
                unmatched.remove(twin.get());
                addContents(twin.get(), file);
            }
        }
        unmatched.forEach(file -> add(name(file), "", "an input", null));
    }

    private static boolean isMoved(Manifest.Entry old, Manifest.Entry file, List<Manifest.Entry> later) {
        return Path.of(old.path()).endsWith(Path.of(file.path()).getFileName())
                && later.stream().noneMatch(other -> other.path().equals(old.path()));
    }

    private void addContents(Manifest.Entry old, Manifest.Entry file) throws IOException {
        if (old.sha256().equals(file.sha256())) {
            return;
        }
        int found = rows.size();
        try {
            String before = Files.readString(baseline.path().resolve(old.path()));
            String after = Files.readString(result.path().resolve(file.path()));
            if (file.path().matches("(?i).*\\.ya?ml")) {
                addSettings(name(file), "", YAML.readTree(before), YAML.readTree(after));
            }
            String gone = linesOnlyIn(before, after);
            String come = linesOnlyIn(after, before);
            if (rows.size() == found && (gone != null || come != null)) {
                add(name(file), "", gone, come);
            }
        } catch (CharacterCodingException | JsonProcessingException unreadable) {
            // Such as a workbook, whose hashes can still say that it differs.
        }
        if (rows.size() == found) {
            add(name(file), "", "SHA-256 " + old.sha256(), "SHA-256 " + file.sha256());
        }
    }

    private static @Nullable String linesOnlyIn(String text, String other) {
        Set<String> shared = other.lines().collect(Collectors.toSet());
        List<String> own = text.lines()
                .filter(line -> !line.isBlank() && !shared.contains(line))
                .toList();
        return own.isEmpty()
                ? null
                : own.stream().limit(MOST_LINES).collect(Collectors.joining(" | "))
                        + (own.size() > MOST_LINES ? " | and " + (own.size() - MOST_LINES) + " more" : "");
    }

    private static String name(Manifest.Entry file) {
        return file.path().substring(file.path().indexOf('/') + 1);
    }

    private void add(String file, String setting, @Nullable String before, @Nullable String after) {
        rows.add(new ChangesTable.Row(result.name(), file, setting, before, after));
    }
}
