package roughy.files.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Writes the JSON Schema that gives editors completion and checks. */
public final class Schemas {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ObjectMapper YAML = new YAMLMapper();

    private static final String DEFINED = "#/$defs/";
    private static final String PARTIAL = "changes-to-";
    static final String CHANGES = DEFINED + "changes";

    private Schemas() {}

    public static String of(FileFormat format) {
        ObjectNode schema = JSON.createObjectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Roughy " + format.name());
        ObjectNode definitions = JSON.createObjectNode();
        schema.setAll(format.keys().schema(definitions));
        if (definitions.findValuesAsText("$ref").stream().anyMatch(target -> target.startsWith(CHANGES))) {
            definitions
                    .deepCopy()
                    .properties()
                    .forEach(
                            entry -> definitions.set(PARTIAL + entry.getKey(), partial((ObjectNode) entry.getValue())));
            definitions
                    .putObject("changes")
                    .put("$ref", schema.get("$ref").asText().replace(DEFINED, DEFINED + PARTIAL));
        }
        schema.set("$defs", definitions);
        try {
            return JSON.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                            .writeValueAsString(schema)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A section as an overlay has it: nothing is required, and null removes. */
    private static ObjectNode partial(ObjectNode section) {
        section.remove("required");

        pointAtParts(section);
        for (Map.Entry<String, JsonNode> entry : section.get("properties").properties()) {
            ObjectNode property = (ObjectNode) entry.getValue();
            ObjectNode written = property.deepCopy().remove(List.of("description", "default"));
            property.retain("description")
                    .putArray("anyOf")
                    .add(written)
                    .addObject()
                    .put("type", "null");
        }
        return section;
    }

    /** Makes a schema refer to the partial forms of its sections. */
    static ObjectNode pointAtParts(ObjectNode schema) {
        for (JsonNode parent : schema.findParents("$ref")) {
            String target = parent.get("$ref").asText();
            ((ObjectNode) parent)
                    .put("$ref", target.startsWith(CHANGES) ? target : target.replace(DEFINED, DEFINED + PARTIAL));
        }
        return schema;
    }

    static ObjectNode property(Setting<?> setting, ObjectNode definitions) {
        ObjectNode property = JSON.createObjectNode().put("description", setting.description);
        property.setAll(setting.type.schema(definitions));
        try {
            if (setting.fallback.isPresent()) {
                property.set("default", YAML.readTree(setting.fallback.get()));
            }
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        return property;
    }
}
