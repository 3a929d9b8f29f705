package roughy.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.text.StringEscapeUtils;

/** Writes the report of a result folder. */
public final class Reports {
    private Reports() {}

    /** Writes {@code report.html}, from the folder's files alone. Call it once the manifest is written. */
    public static void write(Path folder) {
        try {
            JsonNode manifest =
                    new ObjectMapper().readTree(folder.resolve("manifest.json").toFile());
            StringBuilder page = new StringBuilder("<!doctype html><meta charset=utf-8><h1>")
                    .append(StringEscapeUtils.escapeHtml4(manifest.path("title").asText()))
                    .append("</h1>");
            for (JsonNode warning : manifest.path("warnings")) {
                page.append("<p>")
                        .append(StringEscapeUtils.escapeHtml4(
                                warning.path("text").asText()));
            }
            Files.writeString(folder.resolve("report.html"), page);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
