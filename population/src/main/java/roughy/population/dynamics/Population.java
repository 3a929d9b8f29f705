package roughy.population.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import roughy.population.Area;
import roughy.population.DepartureNames;
import roughy.population.Measurement;
import roughy.population.NumericalMethod;
import roughy.population.Place;
import roughy.population.Require;
import roughy.population.StockModel;
import roughy.population.Trend;
import roughy.population.gradient.Node;
import roughy.population.gradient.Parameters;
import roughy.population.gradient.Tape;
import roughy.population.harvest.Catches;
import roughy.population.mortality.WithinYear;
import roughy.population.recruitment.Recruitment;
import roughy.population.recruitment.YearClassStrengths;

/**
 * A stock's dynamics, wired to its parameters, and what can be measured in it. On a tape, a measurement is a node that
 * is filled on every pass. With no tape, it is taken at once, from the years that a {@link Stock} has stepped through.
 */
public final class Population {
    private final Stepper stepper;

    private final Biology biology;
    private final FollowedSexes sexes;
    private final @Nullable Tape tape;
    private final Plan plan;
    private final Node b0;

    /**
     * How a population is to be run.
     *
     * @param firstMeasured no earlier year can be measured or fished, which spares stepping through them
     * @param pooled whether the features are one area, of which each is its share
     * @param smoothing of the cap on exploitation, on the log scale
     * @param strength for each breeding stock, changes a year class's strength, given its year and its strength so far;
     *     only without a tape
     */
    public record Plan(
            int firstMeasured,
            int lastYear,
            boolean pooled,
            double smoothing,
            IntFunction<DoubleBinaryOperator> strength) {
        public static Plan of(int firstMeasured, int lastYear) {
            return new Plan(firstMeasured, lastYear, false, 0, stock -> (year, strength) -> strength);
        }

        public Plan withCap(boolean asOneArea, double capSmoothing) {
            return new Plan(firstMeasured, lastYear, asOneArea, capSmoothing, strength);
        }

        public Plan withStrengths(DoubleBinaryOperator changed) {
            return withStrengthsByStock(stock -> changed);
        }

        public Plan withStrengthsByStock(IntFunction<DoubleBinaryOperator> changed) {
            return new Plan(firstMeasured, lastYear, pooled, smoothing, changed);
        }

        /** The range widened to take in the first catch and any year that cannot be skipped, and narrowed to the model's years. */
        Plan covering(Biology biology, Catches catches) {
            int first = Math.min(
                    Math.min(firstMeasured, catches.firstFished()), Math.min(lastYear, biology.firstYearToStep()));
            return new Plan(Math.max(first, biology.model.firstYear()), lastYear, pooled, smoothing, strength);
        }
    }

    public Population(StockModel model, Parameters parameters, Catches catches, Plan wanted, @Nullable Tape tape) {
        this.tape = tape;
        biology = new Biology(model, parameters);
        sexes = new FollowedSexes(biology, tape != null);
        plan = wanted.covering(biology, catches);
        Node biomassPerRecruit = biology.biomassPerRecruit().sum();
        Node spawningByAge = biology.spawningPerRecruit();
        Node spawningPerRecruit = spawningByAge.sum();
        Node recruits = biology.unfishedRecruits(biomassPerRecruit);
        b0 = recruits.times(biomassPerRecruit);

        boolean separate = parameters.has(DepartureNames.SEPARATE_STOCKS) && !plan.pooled();
        List<BreedingStock.Start> starts = new ArrayList<>();
        for (int stock = 0; stock < (separate ? model.features().size() : 1); stock++) {
            starts.add(start(
                    stock,
                    separate ? recruits.times(biology.shares.pick(stock)) : recruits,
                    spawningByAge,
                    spawningPerRecruit));
        }
        Biology[] byYear = IntStream.rangeClosed(plan.firstMeasured() - 1, plan.lastYear())
                .mapToObj(biology::in)
                .toArray(Biology[]::new);
        Node shares = plan.pooled() ? Node.of(1) : biology.shares;
        stepper = tape != null && !separate && CohortDynamics.suits(byYear)
                ? new CohortDynamics(biology, byYear.length, shares, starts.get(0), plan.smoothing(), this::output)
                : new Dynamics(byYear, sexes, shares, starts, plan.smoothing(), this::output);
        for (int year = plan.firstMeasured(); year <= plan.lastYear(); year++) {
            setCatches(year, catches);
        }
        if (tape != null) {
            tape.setDynamics(stepper::forward, stepper::reverse);
        }
    }

    private BreedingStock.Start start(int stock, Node recruits, Node spawningByAge, Node spawningPerRecruit) {
        StockModel model = biology.model;
        int firstClass = YearClassStrengths.first(model, biology.parameters);
        Node strengths = strengths(stock, firstClass);
        int yearZero = plan.firstMeasured() - 1;
        int lag = model.cycle().recruitmentLag();
        int alreadyRecruited = plan.firstMeasured() - lag - firstClass;
        // Sexes that differ in mortality are stepped from the first year, so no spawning biomass is needed here.
        IntFunction<Node> relative = sex -> new UnfishedYears(
                        strengths,
                        spawningByAge.over(spawningPerRecruit),
                        biology.mortality(sex).inPlusGroup().times(-1).exp(),
                        biology.stockRecruit,
                        alreadyRecruited,
                        model.firstYear() - firstClass,
                        model.method())
                .wire();
        Node ofFemales = relative.apply(0);
        Recruitment recruitment = new Recruitment(
                recruits,
                recruits.times(spawningPerRecruit),
                biology.stockRecruit,
                strengths.pick(
                        IntStream.range(alreadyRecruited, strengths.length()).toArray()),
                model.firstYear() - yearZero + lag - 1);
        Node females = ofFemales.times(biology.survivorship(0)).times(recruits);
        Node males = biology.mortalityDiffersBySex()
                ? relative.apply(1).times(biology.survivorship(1)).times(recruits)
                : females;
        return new BreedingStock.Start(recruitment, List.of(females, males));
    }

    private Node strengths(int stock, int firstClass) {
        Node strengths = YearClassStrengths.between(
                firstClass, plan.lastYear(), biology.model.yearClasses(), biology.parameters);
        DoubleBinaryOperator changed = plan.strength().apply(stock);
        for (int i = 0; tape == null && i < strengths.length(); i++) {
            strengths.value[i] = changed.applyAsDouble(firstClass + i, strengths.value[i]);
        }
        return Trend.of(biology.parameters, DepartureNames.RECRUITMENT_TREND)
                .map(trend -> strengths.times(trend.multipliers(firstClass, strengths.length())))
                .orElse(strengths);
    }

    /** Before any change with time. */
    public Biology biology() {
        return biology;
    }

    public NumericalMethod method() {
        return biology.model.method();
    }

    public Node b0() {
        return b0;
    }

    /** The unfished biomass of a feature, or of the whole stock. */
    public Node b0(Area area) {
        return area.isStock() ? b0 : b0.times(biology.shares.pick(area.feature()));
    }

    /** The sum over the selected fish of their number, weight or length, at each place. */
    public Node totals(Measurement measurement, PerFish.Amount amount, List<Place> places) {
        return totals(measurement, year -> biology.in(year).perFish(measurement, amount), places);
    }

    /** The same over the fish that are there to be observed. */
    public Node observedTotals(Measurement measurement, PerFish.Amount amount, List<Place> places) {
        return totals(
                measurement, year -> observed(biology.in(year).perFish(measurement, amount), measurement), places);
    }

    /** Mature fish that stay away from the spawning aggregations are missed by surveys, but are still fished. */
    private PerFish observed(PerFish perFish, Measurement measurement) {
        return measurement.asCaught() ? perFish : biology.spawning(perFish);
    }

    private Node totals(Measurement measurement, IntFunction<PerFish> inYear, List<Place> places) {
        Node output = output(places.size());
        for (int i = 0; i < places.size(); i++) {
            measure(places.get(i), inYear.apply(places.get(i).year()), measurement, output, i);
        }
        return plan.pooled() ? output.times(sharesAt(places)) : output;
    }

    /** The fish that are there to be observed at each age, weighted as given, at the measurement's moment. */
    public Node atAge(PerFish perFish, Measurement measurement, Place place) {
        Node output = output(biology.model.ages());
        measure(place, observed(perFish, measurement), measurement, output, YearlyMeasure.BY_AGE);
        return biology.model
                .cycle()
                .step(measurement.step())
                .byAge(plan.pooled() ? output.times(sharesAt(List.of(place))) : output);
    }

    /** For every area, year and fishery, the logarithm of the catch asked for over the catch taken. */
    public Node shortfalls() {
        return Node.join(
                IntStream.range(0, stepper.areas()).mapToObj(stepper::shortfall).toList());
    }

    /** The catches asked for, in the order of {@link #shortfalls}. */
    public Node catches() {
        return Node.of(IntStream.range(0, stepper.areas())
                .mapToObj(stepper::catches)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    private Node sharesAt(List<Place> places) {
        double[] whole = new double[places.size()];
        Arrays.fill(whole, 1);
        return biology.shares.pick(
                places.stream()
                        .map(Place::area)
                        .mapToInt(area -> area.isStock() ? Node.ABSENT : area.feature())
                        .toArray(),
                whole);
    }

    private void measure(Place place, PerFish perFish, Measurement measurement, Node output, int position) {
        Require.that(
                place.area().isStock()
                        || biology.shares.length() == 1
                        || biology.model.isOnFeatures(measurement.selection()),
                "immature fish belong to no feature, so only an observation of the whole stock can include them");
        YearlyMeasure measure =
                new YearlyMeasure(place.area(), sexes.of(perFish), WithinYear.momentOf(measurement), output, position);
        if (tape == null) {
            measure.forward(strata(place.area()), step(place.year()) + measurement.step());
        } else {
            stepper.add(step(place.year()) + measurement.step(), measure);
        }
    }

    private Node output(int length) {
        return tape == null ? Node.of(new double[length]) : tape.dynamicsOutput(length);
    }

    void setCatches(int year, Catches catches) {
        for (int area = 0; area < stepper.areas(); area++) {
            for (int fishery = 0; fishery < biology.model.fisheries().size(); fishery++) {
                double[] byFishery = stepper.catches(area)[step(year, fishery)];
                byFishery[fishery] = catches.get(year, fishery, area);
                for (int other = 1; plan.pooled() && other < biology.shares.length(); other++) {
                    byFishery[fishery] += catches.get(year, fishery, other);
                }
            }
        }
    }

    Plan plan() {
        return plan;
    }

    /** Only without a tape. */
    Dynamics dynamics() {
        return (Dynamics) stepper;
    }

    Strata strata(Area area) {
        return dynamics().strata(area);
    }

    /** The step of a calendar year in which a fishery works, as the dynamics count it. */
    int step(int year, int fishery) {
        return step(year) + biology.model.fisheries().get(fishery).step();
    }

    /** The first step of a calendar year, as the dynamics count it. */
    int step(int year) {
        if (year < plan.firstMeasured() || year > plan.lastYear()) {
            throw new IllegalArgumentException("the year " + year + " is outside the modelled years, "
                    + plan.firstMeasured() + " to " + plan.lastYear());
        }
        return (year - plan.firstMeasured() + 1) * biology.model.cycle().steps().size();
    }
}
