package roughy.estimator.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class RangeTest {
    @Property(seed = "1", tries = 200)
    void limitsStayInsideAndStartAtTheSlopeOfTheStandardError(
            @ForAll @DoubleRange(min = 2.01, max = 4.99) double estimate,
            @ForAll @DoubleRange(min = 0.01, max = 100) double error,
            @ForAll boolean hasLower,
            @ForAll boolean hasUpper) {
        Range range = new Range(hasLower ? 2 : Double.NEGATIVE_INFINITY, hasUpper ? 5 : Double.POSITIVE_INFINITY);
        double lower = range.away(estimate, error, -Range.Z);
        double upper = range.away(estimate, error, Range.Z);
        assertTrue(range.lower() <= lower && lower < estimate && estimate < upper && upper <= range.upper());
        assertEquals(1, (range.away(estimate, error, 1e-8) - estimate) / 1e-8 / error, 1e-3);
    }
}
