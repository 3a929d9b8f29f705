package roughy.population.gradient;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A function of each element. */
final class Mapping extends Operation {
    private final Node input;
    private final DoubleUnaryOperator function;
    private final DoubleBinaryOperator slope;

    Mapping(Node input, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
        super(input.length(), input);
        this.input = input;
        this.function = function;
        this.slope = slope;
    }

    @Override
    protected void forward() {
        for (int i = 0; i < input.length(); i++) {
            result.value[i] = function.applyAsDouble(input.value[i]);
        }
    }

    @Override
    protected void reverse() {
        for (int i = 0; i < input.length(); i++) {
            // An unused element may have an infinite slope, which must not turn its zero adjoint into NaN.
            if (result.adjoint[i] != 0) {
                input.adjoint[i] += result.adjoint[i] * slope.applyAsDouble(input.value[i], result.value[i]);
            }
        }
    }
}
