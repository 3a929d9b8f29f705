package roughy.estimator.mcmc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import roughy.estimator.Surface;
import roughy.estimator.mode.Curvature;
import roughy.population.gradient.Kernels;

/**
 * Hamiltonian Monte Carlo that follows a normal approximation exactly, by rotation, and takes steps only for what is left over
 * (Shahbaba et al. 2014; Casas et al. 2022). A quarter of a turn, in about four gradients, gives an almost independent draw. Each
 * trajectory is accepted or rejected by the true density, so the approximation bears on speed alone.
 */
final class SplitChain {
    /** A little over a quarter turn, which makes up for directions that are wider than the approximation. */
    private static final double TURN = 1.75;

    private static final double TURN_SPREAD = 0.2;
    private static final double ACCEPTANCE = 0.85;
    private static final double FIRST_STEP = 0.3;
    private static final double LONGEST_STEP = 0.9;
    private static final double SHORTEST_STEP = 0.03;

    /** How far each settling trajectory moves the logarithm of the step, for each unit of acceptance. */
    private static final double SETTLING_GAIN = 0.15;

    /** The approximation counts for this many draws when it is set against a new sample. */
    private static final double PRIOR_DRAWS = 60;

    private final Surface density;
    private final double[] centre;
    private final Curvature curvature;
    private final Bend bend;
    private final double[] shifts;
    private final double[] scales;
    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final double[] momentum;

    /** Over the draws: of the position, the gradient, and the squares of each. */
    private final double[][] sums;

    private State current;
    private State trial;
    private double step;
    private int draws;
    private double acceptanceSum;
    private int divergences;

    /**
     * What a chain has learnt, and where it stands. The approximation has these means and standard deviations in the coordinates that
     * the curvature whitens.
     *
     * @param position in standard deviations of the approximation
     */
    record Adaptation(double[] position, double[] shifts, double[] scales, double step) implements Serializable {
        static Adaptation untuned(int size) {
            return new Adaptation(
                    new double[size],
                    new double[size],
                    DoubleStream.generate(() -> 1).limit(size).toArray(),
                    FIRST_STEP);
        }

        /** For other coordinates, each at one of these positions or new, at -1. */
        Adaptation rearranged(int[] positions) {
            return new Adaptation(
                    pick(position, positions, 0), pick(shifts, positions, 0), pick(scales, positions, 1), step);
        }

        Adaptation withStep(double other) {
            return new Adaptation(position, shifts, scales, other);
        }

        private static double[] pick(double[] known, int[] positions, double otherwise) {
            return Arrays.stream(positions)
                    .mapToDouble(i -> i < 0 ? otherwise : known[i])
                    .toArray();
        }
    }

    private static final class State {
        final double[] position;
        final double[] gradient;

        /** In the density's coordinates. */
        final double[] point;

        double potential;

        State(int size) {
            position = new double[size];
            gradient = new double[size];
            point = new double[size];
        }
    }

    /** Starts from the approximation's mean if the density is undefined at the given position. */
    SplitChain(
            Surface density,
            double[] centre,
            Curvature curvature,
            Bend bend,
            Adaptation from,
            UniformRandomProvider random) {
        this.density = density;
        this.centre = centre;
        this.curvature = curvature;
        this.bend = bend;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        shifts = from.shifts();
        scales = from.scales();
        step = from.step();
        int size = centre.length;
        momentum = new double[size];
        sums = new double[4][size];
        current = new State(size);
        trial = new State(size);
        System.arraycopy(from.position(), 0, current.position, 0, size);
        if (!evaluate(current)) {
            Arrays.fill(current.position, 0);
            evaluate(current);
        }
    }

    /** Tunes the step, which is then held so that the draws are exact. */
    void settle(int iterations) {
        for (int i = 0; i < iterations; i++) {
            step = tuned(SETTLING_GAIN, accept(propose()));
        }
    }

    private double tuned(double gain, double acceptance) {
        return Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, step * Math.exp(gain * (acceptance - ACCEPTANCE))));
    }

    /** Takes the next draw, and returns whether it differs from the last. */
    boolean advance() {
        State before = current;
        double error = propose();
        divergences += error <= Nuts.DIVERGENT_ERROR ? 0 : 1;
        acceptanceSum += accept(error);
        draws++;
        Kernels.addScaled(sums[0], 1, current.position);
        Kernels.addScaled(sums[1], 1, current.gradient);
        Kernels.addProducts(sums[2], current.position, current.position);
        Kernels.addProducts(sums[3], current.gradient, current.gradient);
        return current != before;
    }

    /** The last draw, in the density's coordinates. */
    double[] point() {
        return current.point.clone();
    }

    double step() {
        return step;
    }

    int divergences() {
        return divergences;
    }

    /** What the draws would be worth if each accepted one were independent, since a rejection repeats a draw. */
    double independentDraws() {
        return draws == 0 ? 0 : acceptanceSum / (2 - acceptanceSum / draws);
    }

    /** Leaves the end of a trajectory in the trial, and returns its gain in energy. */
    private double propose() {
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] = normal.sample();
        }
        double energy = current.potential + Kernels.dot(momentum, momentum) / 2;
        double turn = TURN * random.nextDouble(1 - TURN_SPREAD, 1 + TURN_SPREAD);
        int steps = (int) (turn / step + random.nextDouble());
        double angle = turn / steps;
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        State from = current;
        for (int taken = 0; taken < steps; taken++) {
            kick(from, angle / 2);
            for (int i = 0; i < momentum.length; i++) {
                double position = from.position[i];
                trial.position[i] = cosine * position + sine * momentum[i];
                momentum[i] = cosine * momentum[i] - sine * position;
            }
            if (!evaluate(trial)) {
                return Double.POSITIVE_INFINITY;
            }
            kick(trial, angle / 2);
            from = trial;
        }
        return trial.potential + Kernels.dot(momentum, momentum) / 2 - energy;
    }

    /** By the part of the gradient that the approximation lacks. */
    private void kick(State at, double time) {
        for (int i = 0; i < momentum.length; i++) {
            momentum[i] -= time * (at.gradient[i] - at.position[i]);
        }
    }

    /** Returns the chance that it had. */
    private double accept(double error) {
        double chance = Double.isNaN(error) ? 0 : Math.min(1, Math.exp(-error));
        if (random.nextDouble() < chance) {
            State left = current;
            current = trial;
            trial = left;
        }
        return chance;
    }

    private boolean evaluate(State state) {
        for (int i = 0; i < centre.length; i++) {
            state.point[i] = shifts[i] + scales[i] * state.position[i];
        }
        curvature.colour(state.point);
        double logJacobian = bend.apply(state.point);
        Kernels.addScaled(state.point, 1, centre);
        state.potential = density.evaluate(state.point, state.gradient) - logJacobian;
        bend.carryBack(state.gradient);
        curvature.whitenGradient(state.gradient);
        Kernels.multiply(state.gradient, state.gradient, scales);
        return Double.isFinite(state.potential);
    }

    /**
     * With the approximation moved toward the draws. Their gradients say as much of it as they do, and the two together have no
     * sampling error where the density is normal.
     */
    Adaptation adaptation() {
        int size = centre.length;
        Adaptation next =
                new Adaptation(new double[size], new double[size], new double[size], tuned(1, acceptanceSum / draws));
        double weight = draws + PRIOR_DRAWS;
        for (int i = 0; i < size; i++) {
            double mean = sums[0][i] / weight;
            double meanGradient = sums[1][i] / weight;
            double variance = Math.sqrt(((sums[2][i] + PRIOR_DRAWS) / weight - mean * mean)
                    / ((sums[3][i] + PRIOR_DRAWS) / weight - meanGradient * meanGradient));
            double shift = mean - variance * meanGradient;
            next.shifts[i] = shifts[i] + scales[i] * shift;
            next.scales[i] = scales[i] * Math.sqrt(variance);
            next.position[i] = (current.position[i] - shift) / Math.sqrt(variance);
        }
        return next;
    }
}
