package roughy.population.gradient;

import java.util.Arrays;

/**
 * The loops that take most of the time. Each uses one index for all its arrays, without which the JIT compiler will
 * not turn it into vector instructions.
 */
public final class Kernels {
    private Kernels() {}

    public static double dot(double[] left, double[] right) {
        return dot(left, right, 0, left.length);
    }

    /** Four sums run side by side, so that each addition need not wait for the last. */
    public static double dot(double[] left, double[] right, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        for (; i < to; i++) {
            first += left[i] * right[i];
        }
        return (first + second) + (third + fourth);
    }

    public static void addScaled(double[] target, double scale, double[] source) {
        addScaled(target, scale, source, 0, target.length);
    }

    public static void addScaled(double[] target, double scale, double[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += scale * source[i];
        }
    }

    public static void scale(double[] target, double scale) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= scale;
        }
    }

    /** The whole of {@code left} against {@code right} from a position. */
    public static double shiftedDot(double[] left, double[] right, int shift) {
        return shiftedDot(left, right, shift, left.length);
    }

    public static double shiftedDot(double[] left, double[] right, int shift, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            first += left[i] * right[shift + i];
            second += left[i + 1] * right[shift + i + 1];
            third += left[i + 2] * right[shift + i + 2];
            fourth += left[i + 3] * right[shift + i + 3];
        }
        for (; i < length; i++) {
            first += left[i] * right[shift + i];
        }
        return (first + second) + (third + fourth);
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static void addProducts(double[] target, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] += left[i] * right[i];
        }
    }

    /** Sets four results, from {@code first} on, to the products of as many rows with a vector. */
    public static void dotFour(double[][] rows, int first, double[] vector, int from, int to, double[] results) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = from; i < to; i++) {
            sumA += a[i] * vector[i];
            sumB += b[i] * vector[i];
            sumC += c[i] * vector[i];
            sumD += d[i] * vector[i];
        }
        results[first] = sumA;
        results[first + 1] = sumB;
        results[first + 2] = sumC;
        results[first + 3] = sumD;
    }

    /** Adds four rows, from {@code first} on, to a vector, each times its scale. */
    public static void addFour(double[][] rows, int first, double[] target, int from, int to, double[] scales) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double[] d = rows[first + 3];
        double scaleA = scales[first];
        double scaleB = scales[first + 1];
        double scaleC = scales[first + 2];
        double scaleD = scales[first + 3];
        for (int i = from; i < to; i++) {
            target[i] += (scaleA * a[i] + scaleB * b[i]) + (scaleC * c[i] + scaleD * d[i]);
        }
    }

    /** Adds the products to a sum one by one, where {@link #dot} would round otherwise. */
    public static double addInTurn(double start, double[] left, double[] right) {
        double sum = start;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    public static void multiply(double[] target, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = left[i] * right[i];
        }
    }

    /** As {@link #dotFour}. */
    public static void dotThree(double[][] rows, int first, double[] vector, int from, int to, double[] results) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        for (int i = from; i < to; i++) {
            sumA += a[i] * vector[i];
            sumB += b[i] * vector[i];
            sumC += c[i] * vector[i];
        }
        results[first] = sumA;
        results[first + 1] = sumB;
        results[first + 2] = sumC;
    }

    /** As {@link #addFour}. */
    public static void addThree(double[][] rows, int first, double[] target, int from, int to, double[] scales) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        double scaleA = scales[first];
        double scaleB = scales[first + 1];
        double scaleC = scales[first + 2];
        for (int i = from; i < to; i++) {
            target[i] += scaleA * a[i] + scaleB * b[i] + scaleC * c[i];
        }
    }

    /** Two of {@link #addScaled} in one pass. */
    public static void addTwo(double[] target, double scale, double[] source, double otherScale, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] = target[i] + scale * source[i] + otherScale * other[i];
        }
    }

    /** A symmetric matrix times a vector. Adding its rows is done in vector instructions, which summing them is not. */
    public static void timesSymmetric(double[][] matrix, double[] vector, double[] product) {
        Arrays.fill(product, 0);
        int row = 0;
        for (; row < vector.length - 3; row += 4) {
            addFour(matrix, row, product, 0, product.length, vector);
        }
        for (; row < vector.length; row++) {
            addScaled(product, vector[row], matrix[row]);
        }
    }
}
