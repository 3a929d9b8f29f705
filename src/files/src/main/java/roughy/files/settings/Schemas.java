package roughy.files.settings;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;

/** Writes the JSON Schema that gives editors completion and checks. */
public final class Schemas {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ObjectMapper YAML = new YAMLMapper();

    private Schemas() {}

    public static String of(FileFormat format) {
        ObjectNode schema = JSON.createObjectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "Roughy " + format.name());
        ObjectNode definitions = JSON.createObjectNode();
        schema.setAll(format.keys().schema(definitions));
        schema.set("$defs", definitions);
        try {
            return JSON.writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                            .writeValueAsString(schema)
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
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
