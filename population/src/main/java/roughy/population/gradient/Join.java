package roughy.population.gradient;

import java.util.List;

/** Nodes laid end to end. */
final class Join extends Operation {
    private final Node[] parts;

    Join(List<Node> parts) {
        super(parts.stream().mapToInt(Node::length).sum(), parts.toArray(Node[]::new));
        this.parts = parts.toArray(Node[]::new);
    }

    @Override
    protected void forward() {
        int start = 0;
        for (Node part : parts) {
            System.arraycopy(part.value, 0, result.value, start, part.length());
            start += part.length();
        }
    }

    @Override
    protected void reverse() {
        int position = 0;
        for (Node part : parts) {
            for (int i = 0; i < part.length(); i++) {
                part.adjoint[i] += result.adjoint[position++];
            }
        }
    }
}
