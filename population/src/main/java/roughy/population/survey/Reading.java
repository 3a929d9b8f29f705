package roughy.population.survey;

import java.io.Serializable;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.gradient.Operation;

/** Turns fish by true age into fish by the age that is read. The matrix is banded, and only its band is used. */
final class Reading implements Serializable {
    /** Far below what any sample could show. */
    private static final double NEGLIGIBLE = 1e-12;

    private final double[][] rows;
    private final int[] from;
    private final int[] to;
    private final double[] counted;

    /** Takes a row over true ages for each class. */
    Reading(double[][] rows) {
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
            Kernels.addScaled(counted, 1, rows[row], from[row], to[row]);
        }
    }

    /** The fish that are read into any class. */
    Node total(Node atAge) {
        return atAge.dot(Node.of(counted));
    }

    Node of(Node atAge, int[] classes) {
        return new Operation(classes.length, atAge) {
            @Override
            protected void forward() {
                for (int i = 0; i < classes.length; i++) {
                    int row = classes[i];
                    result.value[i] = Kernels.dot(rows[row], atAge.value, from[row], to[row]);
                }
            }

            @Override
            protected void reverse() {
                for (int i = 0; i < classes.length; i++) {
                    int row = classes[i];
                    Kernels.addScaled(atAge.adjoint, result.adjoint[i], rows[row], from[row], to[row]);
                }
            }
        }.wire();
    }
}
