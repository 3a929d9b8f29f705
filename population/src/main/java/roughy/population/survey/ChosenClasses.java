package roughy.population.survey;

import static roughy.population.survey.AgeingBand.BLOCK;

import java.util.Arrays;
import roughy.population.gradient.Kernels;

/** Some rows of an ageing matrix, in blocks of four that share their loads and stores. */
final class ChosenClasses {
    /** A value for each class, padded with zeros to whole blocks. */
    final double[] values;

    private final double[][] rows;
    private final int[] from;
    private final int[] to;

    /** Takes the matrix by class, and the ages that bear on each. */
    ChosenClasses(int[] classes, double[][] matrix, int[] firstAges, int[] endAges) {
        int blocks = (classes.length + BLOCK - 1) / BLOCK;
        rows = new double[blocks * BLOCK][];
        values = new double[rows.length];
        from = new int[blocks];
        to = new int[blocks];
        Arrays.fill(from, matrix[0].length);
        for (int i = 0; i < rows.length; i++) {
            int row = classes[Math.min(i, classes.length - 1)];
            rows[i] = matrix[row];
            from[i / BLOCK] = Math.min(from[i / BLOCK], firstAges[row]);
            to[i / BLOCK] = Math.max(to[i / BLOCK], endAges[row]);
        }
    }

    int blocks() {
        return from.length;
    }

    /** Sets the values to the fish that are read into each class. */
    void read(double[] atAge) {
        for (int block = 0; block < from.length; block++) {
            Kernels.dotFour(rows, BLOCK * block, atAge, from[block], to[block], values);
        }
    }

    /** Carries a block of the values, as adjoints, back to the true ages. */
    void passBack(int block, double[] ageAdjoints) {
        Kernels.addFour(rows, BLOCK * block, ageAdjoints, from[block], to[block], values);
    }
}
