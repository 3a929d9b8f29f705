package roughy.population.gradient;

import java.util.Arrays;

/** Multiplication, element by element. */
final class Product extends Operation {
    private final Node vector;
    private final Node factor;

    Product(Node left, Node right) {
        super(lengthOf(left, right), left, right);
        vector = left.length() == 1 ? right : left;
        factor = left.length() == 1 ? left : right;
    }

    @Override
    protected void forward() {
        Arrays.fill(result.value, 0);
        addTimesFactor(result.value, vector.value);
    }

    @Override
    protected void reverse() {
        if (!vector.isFixed()) {
            addTimesFactor(vector.adjoint, result.adjoint);
        }
        if (factor.isFixed()) {
            return;
        }
        if (factor.length() == 1) {
            factor.adjoint[0] += Kernels.dot(result.adjoint, vector.value);
        } else {
            Kernels.addProducts(factor.adjoint, result.adjoint, vector.value);
        }
    }

    private void addTimesFactor(double[] target, double[] source) {
        if (factor.length() == 1) {
            Kernels.addScaled(target, factor.scalar(), source);
        } else {
            Kernels.addProducts(target, source, factor.value);
        }
    }
}
