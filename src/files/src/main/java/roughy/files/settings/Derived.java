package roughy.files.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import roughy.files.input.Problems;

/** A type that is written like another, and read in its own way. */
record Derived<T>(Type<?> written, Reader<T> reader) implements Type<T> {
    interface Reader<T> {
        T read(Node node, String name, Problems problems);
    }

    @Override
    public T read(Node node, String name, Problems problems) {
        return reader.read(node, name, problems);
    }

    @Override
    public ObjectNode schema(ObjectNode definitions) {
        return written.schema(definitions);
    }

    @Override
    public String describe() {
        return written.describe();
    }

    @Override
    public List<Section> sections() {
        return written.sections();
    }
}
