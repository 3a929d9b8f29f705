package roughy.population.dynamics;

import java.util.Arrays;
import roughy.population.NumericalMethod;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.gradient.Operation;
import roughy.population.recruitment.StockRecruitCurve;

/**
 * The years before the first catch or observation, which are most of a roughy model. Until then each cohort keeps its
 * size relative to the unfished equilibrium, so a year costs one sum. The result is that relative size at each age in
 * the last of those years.
 */
final class UnfishedYears extends Operation {
    private final Node strengths;
    private final Node spawningShare;
    private final Node survival;
    private final StockRecruitCurve curve;
    private final int years;
    private final int firstOnCurve;
    private final int plus;
    private final NumericalMethod method;

    /** Youngest first, so that the ages of year y start at {@code years - y}. */
    private final double[] cohorts;

    private final double[] cohortAdjoints;
    private final double[] plusGroup;
    private final double[] spawning;

    /** Copies that are shifted to line up with the array that they are added to, for the sake of vector instructions. */
    private final double[] sharesByCohort;

    private final double[] cohortsByAge;

    /**
     * @param strengths by year class, the first being spawned in an equilibrium year, which is year 0
     * @param spawningShare each age's share of the unfished spawning biomass
     * @param firstOnCurve the first year whose spawning biomass bears on recruitment
     */
    UnfishedYears(
            Node strengths,
            Node spawningShare,
            Node survival,
            StockRecruitCurve curve,
            int years,
            int firstOnCurve,
            NumericalMethod method) {
        super(spawningShare.length(), curve.inputsWith(strengths, spawningShare, survival));
        this.strengths = strengths;
        this.spawningShare = spawningShare;
        this.survival = survival;
        this.curve = curve;
        this.years = years;
        this.method = method;
        this.firstOnCurve = firstOnCurve;
        plus = spawningShare.length() - 1;
        cohorts = new double[years + plus + 1];
        cohortAdjoints = new double[cohorts.length];
        plusGroup = new double[years + 1];
        spawning = new double[years + 1];
        sharesByCohort = new double[cohorts.length];
        cohortsByAge = new double[plus];
        Arrays.fill(cohorts, 1);
        plusGroup[0] = 1;
    }

    @Override
    protected void forward() {
        double[] shares = spawningShare.value;
        double ofEquilibrium = Kernels.sum(shares);
        for (int year = 0; year < years; year++) {
            int start = years - year;
            // Cohorts older than the year are all 1, and need not be summed again.
            int summed = method == NumericalMethod.FIRST || year > plus ? plus + 1 : year;
            spawning[year] = year < firstOnCurve
                    ? 1
                    : Kernels.shiftedDot(shares, cohorts, start, summed)
                            + (summed > plus ? 0 : ofEquilibrium)
                            + spawningShare.value[plus] * (plusGroup[year] - cohorts[start + plus]);
            ofEquilibrium -= year > plus ? 0 : shares[year];
            cohorts[start - 1] = strengths.value[year] * curve.recruits(spawning[year]);
            double entering = cohorts[start - 1 + plus];
            plusGroup[year + 1] = entering + survival.scalar() * (plusGroup[year] - entering);
        }
        System.arraycopy(cohorts, 0, result.value, 0, plus);
        result.value[plus] = plusGroup[years];
    }

    @Override
    protected void reverse() {
        Arrays.fill(cohortAdjoints, 0);
        System.arraycopy(result.adjoint, 0, cohortAdjoints, 0, plus);
        double plusAdjoint = result.adjoint[plus];

        for (int year = years - 1; year >= 0; year--) {
            int start = years - year;
            cohortAdjoints[start - 1 + plus] += plusAdjoint * (1 - survival.scalar());
            survival.adjoint[0] += plusAdjoint * (plusGroup[year] - cohorts[start - 1 + plus]);
            plusAdjoint *= survival.scalar();
            strengths.adjoint[year] += cohortAdjoints[start - 1] * curve.recruits(spawning[year]);
            if (year >= firstOnCurve) {
                double curveAdjoint = cohortAdjoints[start - 1] * strengths.value[year];
                double spawningAdjoint = curve.reverse(spawning[year], curveAdjoint);
                // Older cohorts than these are of the equilibrium, and have no strengths.
                int spawned = Math.min(plus, year);
                System.arraycopy(spawningShare.value, 0, sharesByCohort, start, spawned);
                Kernels.addScaled(cohortAdjoints, spawningAdjoint, sharesByCohort, start, start + spawned);
                System.arraycopy(cohorts, start, cohortsByAge, 0, plus);
                Kernels.addScaled(spawningShare.adjoint, spawningAdjoint, cohortsByAge, 0, plus);
                plusAdjoint += spawningAdjoint * spawningShare.value[plus];
                spawningShare.adjoint[plus] += spawningAdjoint * plusGroup[year];
            }
        }
    }
}
