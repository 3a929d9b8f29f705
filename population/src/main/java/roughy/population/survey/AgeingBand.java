package roughy.population.survey;

import java.util.Arrays;
import roughy.population.gradient.Kernels;

/** An ageing matrix with zeros outside its band, laid out so that a fit can add four of its rows or columns at a time. */
final class AgeingBand {
    static final int BLOCK = 4;

    /** By class, and then by true age. */
    final double[][] rows;

    /** By true age in whole blocks, and then by class. */
    private final double[][] columns;

    /** The classes that each block of ages reaches. */
    private final int[] from;

    private final int[] to;

    /** Takes the matrix by class, and the ages that bear on each. */
    AgeingBand(double[][] matrix, int[] firstAges, int[] endAges) {
        int ages = matrix[0].length;
        int blocks = (ages + BLOCK - 1) / BLOCK;
        rows = new double[matrix.length][ages];
        columns = new double[blocks * BLOCK][matrix.length];
        from = new int[blocks];
        to = new int[blocks];
        Arrays.fill(from, matrix.length);
        for (int row = 0; row < matrix.length; row++) {
            for (int age = firstAges[row]; age < endAges[row]; age++) {
                rows[row][age] = matrix[row][age];
                columns[age][row] = matrix[row][age];
                from[age / BLOCK] = Math.min(from[age / BLOCK], row);
                to[age / BLOCK] = row + 1;
            }
        }
    }

    int blocks() {
        return from.length;
    }

    /**
     * Adds a block of true ages to a range of classes. Adding columns is done in vector instructions and summing rows is not, so this is
     * the quicker way even though it reads into classes that hold no otolith.
     *
     * @param fish by true age, in whole blocks
     */
    void read(int block, double[] fish, int firstClass, int endClass, double[] read) {
        Kernels.addFour(
                columns, BLOCK * block, read, Math.max(firstClass, from[block]), Math.min(endClass, to[block]), fish);
    }
}
