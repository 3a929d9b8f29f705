package roughy.population.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roughy.population.Measurement;
import roughy.population.NumericalMethod;
import roughy.population.Ogive;
import roughy.population.StockModel;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.harvest.SmoothCap;
import roughy.population.harvest.Timing;
import roughy.population.mortality.NaturalMortality;
import roughy.population.recruitment.Recruitment;

/**
 * {@link Dynamics} on a tape for the usual roughy model, in which one fishery takes all mature fish alike and M is the same at all
 * ages. Fish then need not be moved from age to age: a cohort keeps its place, and a feature's survival is one running product.
 * It gives the same numbers, to within rounding.
 */
final class CohortDynamics implements Stepper {
    /** The running product of survival must stay above exp(-this). */
    private static final double MOST_MORTALITY = 600;

    private static final int MATURE = PerFish.classOf(0, true);
    private static final int IMMATURE = PerFish.classOf(0, false);

    private final int years;
    private final NaturalMortality mortality;
    private final Recruitment recruitment;
    private final double spawningMoment;
    private final Node shares;
    private final Node matureAtStart;
    private final Node recruitsAtStart;
    private final Cohorts cohorts;
    private final FlatFishing[] areas;
    private final List<List<CohortMeasure>> measures = new ArrayList<>();

    /** By area, in the year at hand: what a maturing fish adds to its cohort, and what the kernels hand back. */
    private final double[] settling;

    private final double[] sums;
    private final double[] sumAdjoints;

    static boolean suits(Biology[] byYear) {
        Biology biology = byYear[0].unfished();
        StockModel model = biology.model;
        String maturation = model.maturation();
        if (model.method() == NumericalMethod.FIRST
                || model.twoSexes()
                || model.timing() == Timing.BARANOV
                || model.fisheries().size() > 1
                || model.cycle().steps().size() > 1
                || model.cycle().recruitmentLag() != 1
                || maturation == null
                || model.ogive(maturation).shape() != Ogive.Shape.LOGISTIC
                || model.ogive(maturation).byLength()
                || biology.mortality(0).variesByAge()
                || byYear.length * (1 - Math.log1p(-model.maxRate())) > MOST_MORTALITY
                || Stream.of(byYear).anyMatch(each -> each != biology)) {
            return false;
        }
        double[] weights = weights(biology);
        return weights.length == model.ages()
                && Arrays.equals(ofMatureAlone(selected(biology, PerFish.Amount.NUMBER)), new double[] {1})
                && Arrays.equals(ofMatureAlone(biology.spawners(PerFish.Amount.WEIGHT)), weights);
    }

    private static PerFish selected(Biology biology, PerFish.Amount amount) {
        return biology.perFish(Measurement.catchOf(biology.model.fisheries().get(0)), amount);
    }

    private static double[] weights(Biology biology) {
        return ofMatureAlone(selected(biology, PerFish.Amount.WEIGHT));
    }

    /** Empty unless they are fixed, and all that counts. */
    static double[] ofMatureAlone(PerFish perFish) {
        Node mature = perFish.byClass()[MATURE];
        return mature != null
                        && mature.isFixed()
                        && perFish.byClass()[IMMATURE] == null
                        && perFish.disturbance() == null
                ? mature.value
                : new double[0];
    }

    CohortDynamics(
            Biology biology,
            int years,
            Node shares,
            BreedingStock.Start start,
            double smoothing,
            IntFunction<Node> output) {
        this.years = years;
        this.shares = shares;
        mortality = biology.mortality(0);
        recruitment = start.recruitment();
        spawningMoment = biology.model.spawningBiomass().fraction();
        int ages = biology.model.ages();
        Node survivorship = Node.of(ages, age -> -age).times(mortality.rate).exp();
        Node ogive = biology.proportionMature(0);
        Node yearBefore = ogive.pick(IntStream.range(0, ages)
                .map(age -> age == 0 ? Node.ABSENT : age - 1)
                .toArray());
        matureAtStart = start.atAge().get(0).times(ogive);
        recruitsAtStart = start.atAge().get(0).over(survivorship);
        cohorts = new Cohorts(
                years,
                shares.length(),
                weights(biology),
                survivorship.times(ogive.minus(yearBefore)),
                survivorship.times(ogive.subtractedFrom(1)));
        SmoothCap cap = new SmoothCap(biology.model.maxRate(), smoothing);
        areas = new FlatFishing[shares.length()];
        Arrays.setAll(areas, area -> new FlatFishing(mortality, cap, output.apply(years)));
        settling = new double[cohorts.rows()];
        sums = new double[cohorts.rows()];
        sumAdjoints = new double[cohorts.rows()];
        for (int year = 0; year < years; year++) {
            measures.add(new ArrayList<>());
        }
    }

    @Override
    public int areas() {
        return areas.length;
    }

    @Override
    public double[][] catches(int area) {
        return areas[area].catches;
    }

    @Override
    public Node shortfall(int area) {
        return areas[area].shortfall;
    }

    @Override
    public void add(int year, YearlyMeasure measure) {
        measures.get(year).add(new CohortMeasure(measure, year, cohorts, areas));
    }

    @Override
    public void forward() {
        mortality.refresh();
        cohorts.start(recruitsAtStart.value, matureAtStart.value, shares.value);
        double biomass = Kernels.dot(matureAtStart.value, cohorts.weights);
        for (int area = 0; area < areas.length; area++) {
            areas[area].start(shares.value[area] * biomass);
        }
        for (int year = 1; year < years; year++) {
            double spawning = 0;
            for (int area = 0; area < areas.length; area++) {
                spawning += areas[area].biomass(year - 1, spawningMoment);
                settling[area] = shares.value[area] / areas[area].survive(year);
            }
            cohorts.advance(year, recruitment.from(year - 1, spawning), settling, sums);
            for (int area = 0; area < areas.length; area++) {
                areas[area].fish(year, sums[area]);
            }
            List<CohortMeasure> measured = measures.get(year);
            for (int i = 0; i < measured.size(); i++) {
                measured.get(i).forward();
            }
        }
    }

    @Override
    public void reverse() {
        cohorts.clearAdjoints();
        for (FlatFishing area : areas) {
            area.clearAdjoints();
        }
        for (int year = years - 1; year >= 1; year--) {
            List<CohortMeasure> measured = measures.get(year);
            for (int i = 0; i < measured.size(); i++) {
                measured.get(i).reverse();
            }
            for (int area = 0; area < areas.length; area++) {
                sumAdjoints[area] = areas[area].reverseFish(year);
                settling[area] = shares.value[area] / areas[area].survived[year];
            }
            double spawningAdjoint =
                    recruitment.reverse(year - 1, cohorts.reverseAdvance(year, settling, sumAdjoints, sums));
            for (int area = 0; area < areas.length; area++) {
                shares.adjoint[area] += sums[area] / areas[area].survived[year];
                areas[area].reverseSurvive(year, -sums[area] * settling[area]);
                areas[area].reverseBiomass(year - 1, spawningMoment, spawningAdjoint);
            }
        }
        for (int area = 0; area < areas.length; area++) {
            sumAdjoints[area] = areas[area].reverseFish(0);
        }
        cohorts.reverseStart(recruitsAtStart, matureAtStart, shares, sumAdjoints);
    }
}
