package roughy.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("roughy.root"));

    @Test
    void theCommittedSchemasAndReferenceAreCurrent(@TempDir Path fresh) throws IOException {
        String[] command = {
            "schema",
            "--out",
            fresh.resolve("schemas").toString(),
            "--reference",
            fresh.resolve("docs/settings.md").toString()
        };
        assertEquals(0, Roughy.run(command, new PrintWriter(new StringWriter()), new PrintWriter(System.err)));
        try (Stream<Path> files = Files.walk(fresh)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = fresh.relativize(file);
                assertEquals(
                        -1,
                        Files.mismatch(file, ROOT.resolve(name)),
                        name + " is stale: run ./roughy schema --out schemas --reference docs/settings.md");
            }
        }
    }

    @Test
    void anIndependentValidatorAcceptsEveryShippedFile() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("scenarios"))) {
            List<Path> shipped =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertFalse(shipped.isEmpty());
            for (Path file : shipped) {
                String yaml = Files.readString(file);
                if (yaml.contains("\nplus_age:") || yaml.contains("\nstrategies:")) {
                    assertEquals(List.of(), errors(yaml), file.toString());
                }
            }
        }
    }

    @Test
    void itRejectsWhatTheReaderRejects() throws IOException {
        String sound = Files.readString(ROOT.resolve("scenarios/walters-shoal/assessment.yaml"));
        Map.of(
                        "steepness: 0.75",
                        "stepness: 0.75",
                        "max_rate: 0.67",
                        "max_rate: 67",
                        "plus_age: 120",
                        "",
                        "{column: high}",
                        "{colum: high}",
                        "type: lognormal",
                        "type: lognorm")
                .forEach((right, wrong) -> assertNotEquals(List.of(), errors(sound.replace(right, wrong)), wrong));
    }

    private static List<?> errors(String yaml) {
        try {
            String kind = yaml.contains("\nstrategies:") ? "study" : "assessment";
            Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(Files.readString(ROOT.resolve("schemas/" + kind + ".schema.json")));
            return schema.validate(new YAMLMapper().valueToTree(new Yaml().load(yaml)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
