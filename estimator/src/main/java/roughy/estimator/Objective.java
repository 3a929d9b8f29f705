package roughy.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roughy.population.KeyedRandom;
import roughy.population.ParameterNames;
import roughy.population.ParameterValues;
import roughy.population.Require;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.gradient.Parameters;
import roughy.population.gradient.Tape;
import roughy.population.recruitment.YearClasses;
import roughy.population.survey.DataKind;
import roughy.population.survey.DataKinds;
import roughy.population.survey.Scoring;

/**
 * An assessment's negative log posterior, with its exact gradient. It is wired once and then evaluated without
 * allocation, by one thread at a time.
 */
public final class Objective implements Surface {
    public static final String CATCH_PENALTY = "catch_penalty";

    private final Assessment assessment;
    private final ParameterSpace space;
    private final Tape tape;
    private final Map<String, Node> components;
    private final Map<String, Node> analyticQ;
    private final Map<String, Node> watched = new HashMap<>();
    private final Node total;

    /** What turns priors on logarithms into densities of the parameters themselves. */
    private final List<Node> logarithms = new ArrayList<>();

    private final Node density;
    private final Node shortfalls;
    private final Node catchPenalty;
    private long evaluations;

    public Objective(Assessment assessment) {
        this(assessment, List.of());
    }

    /** The watched quantities, named as in {@link QuantityPrior}, can then be had with their own gradients. */
    public Objective(Assessment assessment, List<String> watch) {
        this.assessment = assessment;
        space = new ParameterSpace(assessment);
        tape = new Tape(space.names().size());
        Parameters parameters = new Parameters(assessment.values(), space.names(), tape.inputs());

        Population population = new Population(
                assessment.model(), parameters, assessment.catches(), Quantities.plan(assessment, watch), tape);
        Scoring data = new Scoring(population, parameters, assessment.unknowns()::analyticPrior);
        for (DataKind<?> kind : DataKinds.ALL) {
            kind.score(assessment.observations(), data);
        }
        components = data.components();
        analyticQ = data.analytic();
        shortfalls = population.shortfalls();
        catchPenalty = assessment.catchPenalty().score(population);
        components.put(CATCH_PENALTY, catchPenalty);
        Quantities quantities = new Quantities(assessment, population, parameters, analyticQ);
        components.putAll(PriorScores.of(assessment, space, parameters, quantities));
        if (parameters.has(ParameterNames.OBJECTIVE_CONSTANT)) {
            components.put(ParameterNames.OBJECTIVE_CONSTANT, parameters.get(ParameterNames.OBJECTIVE_CONSTANT));
        }
        watch.forEach(name -> watched.put(name, quantities.get(name)));
        total = Node.join(List.copyOf(components.values())).sum();
        for (int i = 0; i < space.names().size(); i++) {
            if (space.setting(i).prior() instanceof Prior.OfLogarithm) {
                logarithms.add(tape.inputs().pick(i).log());
            }
        }
        density = asDensity(total);
    }

    private Node asDensity(Node objective) {
        return logarithms.stream().reduce(objective, Node::plus);
    }

    public Assessment assessment() {
        return assessment;
    }

    public ParameterSpace space() {
        return space;
    }

    /** The positions of the coordinates that are year classes of the estimated window. */
    public IntStream yearClassCoordinates() {
        Set<String> window = Set.copyOf(assessment.model().yearClasses().parameters());
        List<String> names = space.coordinates();
        return IntStream.range(0, names.size()).filter(i -> window.contains(names.get(i)));
    }

    /** The coordinates of the assessment's stated values. */
    public double[] start() {
        return pointOf(assessment.values());
    }

    /**
     * The same, with normal noise added.
     *
     * @param noise its standard deviation: about a CV for a positive parameter. A parameter without bounds has it
     *     scaled by its size, where that is above 1
     */
    public double[] scatteredStart(double noise, KeyedRandom random) {
        double[] start = start();
        for (int i = 0; i < start.length; i++) {
            Estimated setting = space.setting(i);
            boolean unbounded = Double.isInfinite(setting.lower()) && Double.isInfinite(setting.upper());
            start[i] += noise
                    * (unbounded ? Math.max(1, Math.abs(start[i])) : 1)
                    * random.and(i).normal();
        }
        return start;
    }

    /** Parameters that have no value start at an average year class, or a q of 1. */
    public double[] pointOf(ParameterValues values) {
        YearClasses classes = assessment.model().yearClasses();
        return space.toPoint(space.names().stream()
                .mapToDouble(name -> values.has(name)
                        ? values.get(name)
                        : assessment.values().get(name, name.startsWith("q[") ? 1 : classes.average()))
                .toArray());
    }

    /** With priors as densities on the natural scale, and no Jacobian. Its minimum is the mode. */
    @Override
    public double evaluate(double[] point, double[] gradient) {
        return evaluate(total, point, gradient, false);
    }

    /** The negative log density of the coordinates themselves, which is what a sampler needs. */
    public Surface density() {
        return (point, gradient) -> evaluate(density, point, gradient, true);
    }

    /**
     * The density with a gentle catch penalty in place of the assessment's own, to guide a sampler. That penalty starts
     * as the multiplier times the squared log shortfalls, and its slope then levels off. It adds to the tape.
     */
    public Surface softenedDensity(double multiplier) {
        Node gentle = shortfalls
                .dot(shortfalls)
                .times(multiplier)
                .map(x -> 2 * (Math.sqrt(1 + x) - 1), (x, y) -> 1 / Math.sqrt(1 + x));
        Map<String, Node> scores = new LinkedHashMap<>(components);
        scores.put(CATCH_PENALTY, gentle);
        Node softened = asDensity(Node.join(List.copyOf(scores.values())).sum());
        return new Surface() {
            @Override
            public double evaluate(double[] point, double[] gradient) {
                return Objective.this.evaluate(softened, point, gradient, true);
            }

            @Override
            public double remainder() {
                return catchPenalty.scalar() - gentle.scalar();
            }
        };
    }

    /** A watched quantity. */
    public Surface quantity(String name) {
        Node quantity = Require.present(watched.get(name), "watched quantity", name);
        return (point, gradient) -> evaluate(quantity, point, gradient, false);
    }

    /** A watched quantity, without its gradient. */
    public double valueOf(String name, double[] point) {
        runForward(point);
        return Require.present(watched.get(name), "watched quantity", name).scalar();
    }

    private void runForward(double[] point) {
        space.toNatural(point, tape.inputs().value, false);
        tape.forward();
    }

    private double evaluate(Node wanted, double[] point, double[] gradient, boolean jacobian) {
        evaluations++;
        Node natural = tape.inputs();
        double logJacobian = space.toNatural(point, natural.value, jacobian);
        tape.forward();
        tape.reverse(wanted);
        space.toGradient(natural.value, natural.adjoint, gradient, jacobian);
        return Double.isFinite(Kernels.sum(gradient)) ? wanted.scalar() - logJacobian : Double.NaN;
    }

    /** How many gradients have been taken. */
    public long evaluations() {
        return evaluations;
    }

    /** Every component's scores: one for each observation or year class, in their order. They sum to the objective. */
    public Map<String, double[]> scores(double[] point) {
        runForward(point);
        Map<String, double[]> scores = new LinkedHashMap<>();
        components.forEach((name, node) -> scores.put(name, node.value.clone()));
        return scores;
    }

    /** The names of {@link #estimates}: the estimated parameters, then any analytic q. */
    public List<String> estimateNames() {
        return Stream.concat(space.names().stream(), analyticQ.keySet().stream())
                .toList();
    }

    public double[] estimates(double[] point) {
        space.toNatural(point, tape.inputs().value, false);
        if (!analyticQ.isEmpty()) {
            tape.forward();
        }
        return DoubleStream.concat(
                        Arrays.stream(tape.inputs().value),
                        analyticQ.values().stream().mapToDouble(Node::scalar))
                .toArray();
    }

    /** Every parameter, the fixed ones included. */
    public ParameterValues values(double[] point) {
        return assessment.values().with(estimateNames(), estimates(point));
    }
}
