package roughy.population.gradient;

/** Chosen elements of a node, in any order, mixed with fixed values. */
final class Pick extends Operation {
    private final Node source;
    private final int[] positions;
    private final double[] otherwise;

    Pick(Node source, int[] positions, double[] otherwise) {
        super(positions.length, source);
        this.source = source;
        this.positions = positions;
        this.otherwise = otherwise;
    }

    @Override
    protected void forward() {
        for (int i = 0; i < positions.length; i++) {
            result.value[i] = positions[i] < 0 ? otherwise[i] : source.value[positions[i]];
        }
    }

    @Override
    protected void reverse() {
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0) {
                source.adjoint[positions[i]] += result.adjoint[i];
            }
        }
    }
}
