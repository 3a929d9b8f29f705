package roughy.population.survey;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roughy.population.NumericalMethod;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.gradient.Operation;

/**
 * Turns fish by true age into fish by the age that is read. This is the costliest step of an assessment with many age
 * samples, so only the matrix's band is used.
 */
final class AgeReading implements Serializable {
    /** Far below what any sample could show. */
    private static final double NEGLIGIBLE = 1e-12;

    private final double[][] rows;
    private final int[] from;
    private final int[] to;
    private final double[] counted;

    /** Made only for a fit, as it triples the memory that is taken. */
    private transient @Nullable AgeingBand band;

    /** Takes a row over true ages for each class. */
    AgeReading(double[][] rows) {
        this.rows = rows;
        from = new int[rows.length];
        to = new int[rows.length];
        counted = new double[rows[0].length];
        for (int row = 0; row < rows.length; row++) {
            to[row] = counted.length;
            while (from[row] < to[row] && rows[row][from[row]] < NEGLIGIBLE) {
                from[row]++;
            }
            while (to[row] > from[row] && rows[row][to[row] - 1] < NEGLIGIBLE) {
                to[row]--;
            }
            Kernels.addScaled(counted, 1, rows[row]);
        }
    }

    synchronized AgeingBand band() {
        if (band == null) {
            band = new AgeingBand(rows, from, to);
        }
        return band;
    }

    /** By true age, the chance of being read into any class. */
    double[] counted() {
        return counted;
    }

    /** Rows of the {@link #band}. */
    ChosenClasses choose(int[] classes) {
        return new ChosenClasses(classes, band().rows, from, to);
    }

    /** The fish that are read into any class. */
    Node total(Node atAge) {
        return atAge.dot(Node.of(counted));
    }

    /** The classes must rise. */
    Node of(Node atAge, int[] classes, NumericalMethod method) {
        return (method == NumericalMethod.FIRST || atAge.isFixed() || classes.length == 0
                        ? new Misreading(atAge, classes.length, new ChosenClasses(classes, rows, from, to))
                        : new ByColumns(atAge, classes, band(), choose(classes)))
                .wire();
    }

    private static final class ByColumns extends Misreading {
        private final int[] classes;
        private final AgeingBand band;
        private final double[] fish;
        private final double[] read;

        ByColumns(Node atAge, int[] classes, AgeingBand band, ChosenClasses chosen) {
            super(atAge, classes.length, chosen);
            this.band = band;
            this.classes = classes;
            fish = new double[band.blocks() * AgeingBand.BLOCK];
            read = new double[band.rows.length];
        }

        @Override
        protected void forward() {
            System.arraycopy(atAge.value, 0, fish, 0, atAge.length());
            Arrays.fill(read, 0);
            for (int block = 0; block < band.blocks(); block++) {
                band.read(block, fish, classes[0], classes[classes.length - 1] + 1, read);
            }
            for (int i = 0; i < classes.length; i++) {
                result.value[i] = read[classes[i]];
            }
        }
    }

    private static class Misreading extends Operation {
        final Node atAge;
        private final ChosenClasses chosen;

        Misreading(Node atAge, int classes, ChosenClasses chosen) {
            super(classes, atAge);
            this.atAge = atAge;
            this.chosen = chosen;
        }

        @Override
        protected void forward() {
            chosen.read(atAge.value);
            System.arraycopy(chosen.values, 0, result.value, 0, result.length());
        }

        @Override
        protected void reverse() {
            System.arraycopy(result.adjoint, 0, chosen.values, 0, result.length());
            Arrays.fill(chosen.values, result.length(), chosen.values.length, 0);
            for (int block = 0; block < chosen.blocks(); block++) {
                chosen.passBack(block, atAge.adjoint);
            }
        }
    }
}
