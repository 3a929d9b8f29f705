package roughy.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import roughy.files.results.Manifest;

/** What the page says of the result itself: its manifest, and a study's criteria. */
final class About {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    About(Manifest manifest) {
        json.put("kind", manifest.kind())
                .put("title", manifest.title())
                .put("version", manifest.version())
                .put("seed", Long.toString(manifest.seed()))
                .set("settings", manifest.settings());
        ArrayNode warnings = json.putArray("warnings");
        manifest.warnings()
                .forEach(warning ->
                        warnings.addObject().put("kind", warning.kind()).put("text", warning.text()));
        ArrayNode inputs = json.putArray("inputs");
        manifest.inputs().forEach(input -> inputs.addArray().add(input.path()).add(input.sha256()));
    }

    About with(Criteria criteria) {
        Criteria shipped = Criteria.standard();
        json.put("confidence", criteria.confidence()).put("shippedConfidence", shipped.confidence());
        ArrayNode all = json.putArray("criteria");
        for (Criterion criterion : criteria.all()) {
            all.addObject()
                    .put("name", criterion.name())
                    .put("standard", criterion.standard())
                    .put("title", criterion.title())
                    .put("requirement", criterion.describe())
                    .put("threshold", criterion.requirement().threshold())
                    .put("isLevel", criterion.requirement() instanceof MeanStatus)
                    .put("footing", criterion.footing().name().toLowerCase(Locale.ROOT))
                    .put("objective", criterion.objective().orElse(null))
                    .put("note", criterion.note())
                    .put("edited", !shipped.holds(criterion));
        }
        List<String> names = criteria.all().stream().map(Criterion::name).toList();
        shipped.all().stream()
                .map(Criterion::name)
                .filter(name -> !names.contains(name))
                .forEach(json.putArray("removed")::add);
        return this;
    }

    String packed() {
        Block block = new Block(1);
        block.add(List.of("about"), json);
        return block.packed();
    }
}
