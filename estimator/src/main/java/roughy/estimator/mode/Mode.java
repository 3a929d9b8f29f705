package roughy.estimator.mode;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import roughy.estimator.Objective;
import roughy.estimator.ParameterSpace;
import roughy.estimator.Surface;
import roughy.population.NumericalMethod;
import roughy.population.ParameterValues;

/**
 * The result of a search for the mode, and what the next year's search starts from.
 *
 * @param values of every parameter
 * @param coordinates the names of the elements of {@code point}
 * @param largestGradient in those coordinates; a refit may have taken one more short step, see {@link RefitSearch}
 */
public record Mode(
        ParameterValues values,
        double objective,
        double largestGradient,
        boolean converged,
        List<String> coordinates,
        double[] point,
        double[][] inverseHessian)
        implements Serializable {

    /** The largest gradient at which a fit counts as converged. */
    public static final double TOLERANCE = 1e-3;

    /** Objectives nearer than this are taken to be the same mode. */
    public static final double SAME = 0.01;

    /** The variance given to a new coordinate: about that of a year class with no data. */
    private static final double NEW_VARIANCE = 0.36;

    public Mode {
        coordinates = List.copyOf(coordinates);
    }

    /** From the assessment's stated values, well past the tolerance, with the Hessian measured at the end. */
    public static Mode find(Objective objective) {
        return find(objective, objective, objective.start());
    }

    /** The surface is the objective itself, or its density. */
    public static Mode find(Objective objective, Surface surface, double[] start) {
        Bfgs search = Bfgs.cold(surface, withYearClassesHeld(objective, surface, start))
                .withLogits(objective.space()::hasTwoBounds);
        search.minimise(TOLERANCE, 20);
        search.measureCurvature();
        search.minimise(TOLERANCE / 1000, 0);
        leaveBounds(objective, search);
        search.measureCurvature();
        return of(objective, search);
    }

    /** From a start that may be poor, and so without the patience or the polish of {@link #find}. */
    static Mode attempt(Objective objective, double[] start) {
        Bfgs search = Bfgs.cold(objective, withYearClassesHeld(objective, objective, start))
                .withLogits(objective.space()::hasTwoBounds);
        search.minimise(TOLERANCE, 1);
        leaveBounds(objective, search);
        return of(objective, search);
    }

    private static void leaveBounds(Objective objective, Bfgs search) {
        ParameterSpace space = objective.space();
        if (objective.assessment().model().method() != NumericalMethod.FIRST
                && StrandedLogits.release(
                        search, IntStream.range(0, space.coordinates().size()).filter(space::hasTwoBounds))) {
            search.minimise(TOLERANCE / 1000, 0);
        }
    }

    /** A first phase. Set free at once, the year classes would be bent out of shape to make up for a poor B0. */
    private static double[] withYearClassesHeld(Objective objective, Surface surface, double[] start) {
        int[] held = objective.yearClassCoordinates().toArray();
        Bfgs search = Bfgs.cold(
                        (point, gradient) -> {
                            double value = surface.evaluate(point, gradient);
                            Arrays.stream(held).forEach(i -> gradient[i] = 0);
                            return value;
                        },
                        start)
                .withLogits(objective.space()::hasTwoBounds);
        search.minimise(100 * TOLERANCE, 0);
        return search.point();
    }

    /** Fits other data, starting from this mode and its inverse Hessian. */
    public Mode refit(Objective objective) {
        return refit(objective, objective);
    }

    public Mode refit(Objective objective, Surface surface) {
        List<String> names = objective.space().coordinates();
        List<String> window = objective.assessment().model().yearClasses().parameters();
        NumericalMethod method = objective.assessment().model().method();
        int[] positions = positionsOf(names);
        double[] start = objective.pointOf(values);

        double[][] carried = new double[start.length][start.length];
        for (int row = 0; row < start.length; row++) {
            if (positions[row] < 0) {
                // A new coordinate is a year class, and is much like the one before it.
                carried[row][row] = method != NumericalMethod.FIRST && row > 0 && window.contains(names.get(row - 1))
                        ? carried[row - 1][row - 1]
                        : NEW_VARIANCE;
                continue;
            }
            double[] known = inverseHessian[positions[row]];
            for (int column = 0; column < start.length; column++) {
                carried[row][column] = positions[column] < 0 ? 0 : known[positions[column]];
            }
        }
        IntPredicate isLogit = objective.space()::hasTwoBounds;
        if (method == NumericalMethod.FIRST) {
            Bfgs search = new Bfgs(surface, start, carried).withLogits(isLogit);
            search.minimise(TOLERANCE, 2);
            return of(objective, search);
        }
        RefitSearch refit = new RefitSearch(surface, start, carried, isLogit);
        boolean reached = refit.run(TOLERANCE, 2);
        return of(objective, refit.search(), reached);
    }

    /** Where each of some coordinates stands among this mode's, or -1. */
    public int[] positionsOf(List<String> others) {
        Map<String, Integer> positions = new HashMap<>();
        coordinates.forEach(name -> positions.put(name, positions.size()));
        return others.stream()
                .mapToInt(name -> positions.getOrDefault(name, -1))
                .toArray();
    }

    private static Mode of(Objective objective, Bfgs search) {
        return of(objective, search, search.largestGradient() <= TOLERANCE);
    }

    private static Mode of(Objective objective, Bfgs search, boolean converged) {
        return new Mode(
                objective.values(search.point()),
                search.value(),
                search.largestGradient(),
                converged,
                objective.space().coordinates(),
                search.point(),
                search.inverseHessian());
    }
}
