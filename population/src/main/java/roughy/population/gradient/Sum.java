package roughy.population.gradient;

import java.util.Arrays;

/** Addition or subtraction. */
final class Sum extends Operation {
    private final Node left;
    private final Node right;
    private final double sign;

    Sum(Node left, Node right, double sign) {
        super(lengthOf(left, right), left, right);
        this.left = left;
        this.right = right;
        this.sign = sign;
    }

    @Override
    protected void forward() {
        if (left.length() == 1) {
            Arrays.fill(result.value, left.scalar());
        } else {
            System.arraycopy(left.value, 0, result.value, 0, left.length());
        }
        if (right.length() == 1) {
            double shift = sign * right.scalar();
            for (int i = 0; i < result.length(); i++) {
                result.value[i] += shift;
            }
        } else {
            Kernels.addScaled(result.value, sign, right.value);
        }
    }

    @Override
    protected void reverse() {
        passBack(left, 1);
        passBack(right, sign);
    }

    private void passBack(Node input, double scale) {
        if (input.isFixed()) {
            return;
        }
        if (input.length() == 1) {
            input.adjoint[0] += scale * Kernels.sum(result.adjoint);
        } else {
            Kernels.addScaled(input.adjoint, scale, result.adjoint);
        }
    }
}
