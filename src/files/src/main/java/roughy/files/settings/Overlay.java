package roughy.files.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roughy.files.input.Limits;

/** Changes to a tree of settings. Each value keeps its own place, so an error points at the line that set it. */
public final class Overlay {
    private Overlay() {}

    /**
     * Lays changes over a base. Mappings merge key by key, scalars and lists replace, and null removes. A mapping with
     * another {@code type} replaces the base's whole, since the old type's keys no longer apply.
     */
    public static Node merge(Node base, Node changes) {
        if (!(changes instanceof Node.Mapping top)) {
            return changes;
        }
        Node under = base instanceof Node.Scalar word ? expand(word, top) : base;
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        boolean merges = under instanceof Node.Mapping
                && (type(top).isEmpty() || type(under).isEmpty() || type(top).equals(type(under)));
        if (merges) {
            entries.putAll(((Node.Mapping) under).entries());
        }
        top.entries().forEach((key, change) -> {
            Node.Entry old = entries.get(key);
            if (old == null) {
                // A null that removes nothing stays, so that a misspelt key is still reported.
                entries.put(key, change);
            } else if (change.value() instanceof Node.Empty) {
                entries.remove(key);
            } else {
                entries.put(key, new Node.Entry(change.keyPlace(), merge(old.value(), change.value())));
            }
        });
        return new Node.Mapping(top.place(), entries);
    }

    /** Sets one value by a path such as {@code rule.target}, making the mappings on the way if need be. */
    public static Node set(Node base, String dottedPath, Node value) {
        List<String> keys = List.of(dottedPath.split("\\.", -1));
        Limits.require(keys.size(), Limits.YAML_DEPTH, "levels of nesting", value.place());
        Node change = value;
        for (int i = keys.size() - 1; i >= 0; i--) {
            change = new Node.Mapping(value.place(), Map.of(keys.get(i), new Node.Entry(value.place(), change)));
        }
        return merge(base, change);
    }

    /** A scalar under a mapping is kept aside, for the section that reads it to treat as its short form. */
    private static Node expand(Node.Scalar scalar, Node.Mapping top) {
        return new Node.Mapping(top.place(), Map.of(Section.SHORT_FORM, new Node.Entry(scalar.place(), scalar)));
    }

    private static Optional<String> type(Node node) {
        return node.find(Kinds.KEY).filter(Node.Scalar.class::isInstance).map(type -> ((Node.Scalar) type).text());
    }
}
