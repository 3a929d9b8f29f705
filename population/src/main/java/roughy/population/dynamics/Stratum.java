package roughy.population.dynamics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roughy.population.NumericalMethod;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.mortality.NaturalMortality;
import roughy.population.mortality.WithinYear;

/**
 * The fish of one sex and maturity in one area, by year and age, and the mortality that they meet. Here and in
 * {@link roughy.population.harvest.Harvest}, each step of a divided year counts as a year: see {@link Dynamics}.
 *
 * <p>Where natural mortality and every fishery take all its ages alike, the stratum is flat: its pressure and survival are single numbers,
 * and one sum over ages serves every total of the year. That is what makes a model with many features cheap.
 */
public final class Stratum {
    public final int fishClass;

    /** By year and age, before the year's mortality. */
    public final double[][] numbers;

    /** By year and fishery; null for a fishery that does not take these fish. */
    public final @Nullable Node[][] selectivity;

    /** By year, then by age or one for all ages. */
    public final double[][] pressure;

    /** Of the year being reversed. */
    public final double[] adjoint;

    final double[] pressureAdjoint;

    /** By year. */
    public final NaturalMortality[] mortality;

    /** Null where it is flat. */
    private final @Nullable AgeSpecificLosses byAge;

    private final int ages;
    private final double[][] survival;
    private final @Nullable Node[] summedWeights;
    private final double[] sums;
    private final boolean[] fished;
    private double sumAdjoint;

    public Stratum(
            int fishClass,
            int ages,
            @Nullable Node[][] selectivity,
            NaturalMortality[] mortality,
            NumericalMethod method) {
        int years = mortality.length;
        this.fishClass = fishClass;
        this.selectivity = selectivity;

        this.mortality = mortality;
        this.ages = ages;
        boolean flat = !mortality[0].variesByAge() && takesAgesAlike(selectivity);
        numbers = new double[years][ages];
        pressure = new double[years][flat ? 1 : ages];
        survival = new double[years][flat ? 1 : ages];
        adjoint = new double[ages];
        pressureAdjoint = new double[flat ? 1 : ages];
        summedWeights = new Node[years];
        sums = new double[years];
        fished = new boolean[years];
        byAge = flat ? null : new AgeSpecificLosses(this, years, ages, method);
    }

    private static boolean takesAgesAlike(@Nullable Node[][] selectivity) {
        for (@Nullable Node[] byFishery : selectivity) {
            for (Node ogive : byFishery) {
                if (ogive != null && ogive.length() > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Reads a node that holds a value for each age, or one for all. */
    public static double at(Node node, int age) {
        return node.value[node.length() == 1 ? 0 : age];
    }

    public static void addAt(Node node, int age, double adjoint) {
        node.adjoint[node.length() == 1 ? 0 : age] += adjoint;
    }

    /** Must follow any change to a year's numbers. */
    void changed(int year) {
        summedWeights[year] = null;
        if (byAge != null) {
            byAge.changed(year);
        }
    }

    /** Fills a year with the last year's survivors, one year older. */
    void age(int year) {
        double[] before = numbers[year - 1];
        double[] after = numbers[year];
        double[] left = survivalIn(year - 1);
        if (byAge == null) {
            System.arraycopy(before, 0, after, 1, ages - 1);
            Kernels.scale(after, left[0]);
        } else {
            Kernels.multiply(after, before, left);
            System.arraycopy(after, 0, after, 1, ages - 1);
        }
        after[0] = 0;
        after[ages - 1] += before[ages - 1] * left[left.length - 1];
        changed(year);
    }

    /** Fills a later step of a year with the survivors of the step before. */
    void carry(int year) {
        double[] left = survivalIn(year - 1);
        for (int age = 0; age < ages; age++) {
            numbers[year][age] = numbers[year - 1][age] * left[band(age)];
        }
        changed(year);
    }

    private double[] survivalIn(int year) {
        double[] left = survival[year];
        if (byAge == null) {
            left[0] = left(1, year, 0);
        } else {
            byAge.fill(year, 1, left);
        }
        return left;
    }

    /** Turns the adjoint of a year's numbers into that of the year before, and starts on that year's pressure. */
    void reverseAge(int year) {
        System.arraycopy(adjoint, 1, adjoint, 0, ages - 1);
        reverseCarry(year);
    }

    void reverseCarry(int year) {
        Arrays.fill(pressureAdjoint, 0);
        double[] before = numbers[year - 1];
        double[] left = survival[year - 1];
        if (byAge == null) {
            reverseLeft(1, year - 1, 0, left[0], Kernels.dot(adjoint, before));
            Kernels.scale(adjoint, left[0]);
        } else {
            byAge.reverseSurvivors(year - 1, left);
        }
    }

    void clearAdjoints() {
        Arrays.fill(adjoint, 0);
        Arrays.fill(pressureAdjoint, 0);
        sumAdjoint = 0;
    }

    boolean isFished(int year) {
        return fished[year];
    }

    void applyRates(int year, double[] rates) {
        double[] total = pressure[year];
        Arrays.fill(total, 0);
        fished[year] = false;
        for (int fishery = 0; fishery < rates.length; fishery++) {
            fished[year] |= rates[fishery] != 0;
            Node ogive = selectivity[year][fishery];
            if (ogive != null && ogive.length() > 1) {
                Kernels.addScaled(total, rates[fishery], ogive.value);
            } else if (ogive != null) {
                for (int age = 0; age < total.length; age++) {
                    total[age] += rates[fishery] * ogive.scalar();
                }
            }
        }
        if (byAge != null) {
            byAge.changed(year);
        }
    }

    /** The derivative of the objective by a fishery's rate, through this stratum's pressure. */
    double rateAdjoint(int year, int fishery) {
        Node ogive = selectivity[year][fishery];
        if (ogive != null && ogive.length() > 1) {
            return Kernels.addInTurn(0, pressureAdjoint, ogive.value);
        }
        double sum = 0;
        for (int age = 0; ogive != null && age < pressureAdjoint.length; age++) {
            sum += pressureAdjoint[age] * at(ogive, age);
        }
        return sum;
    }

    void reverseSelectivity(int year, double[] rates) {
        for (int fishery = 0; fishery < rates.length; fishery++) {
            Node ogive = selectivity[year][fishery];
            if (ogive == null || ogive.isFixed()) {
                continue;
            } else if (ogive.length() > 1) {
                Kernels.addScaled(ogive.adjoint, rates[fishery], pressureAdjoint);
                continue;
            }
            for (double each : pressureAdjoint) {
                ogive.adjoint[0] += each * rates[fishery];
            }
        }
    }

    /** The sum over ages of the fish left at a moment, times their weights. */
    double total(int year, Node weights, double moment) {
        return byAge == null || isFlatAt(moment)
                ? sum(year, weights) * left(moment, year, 0)
                : byAge.total(year, weights, moment);
    }

    void reverseTotal(int year, Node weights, double moment, double totalAdjoint) {
        if (byAge == null || isFlatAt(moment)) {
            double left = left(moment, year, 0);
            reverseLeft(moment, year, 0, left, totalAdjoint * sum(year, weights));
            if (weights == summedWeights[year]) {
                sumAdjoint += totalAdjoint * left;
            } else {
                reverseSum(year, weights, totalAdjoint * left);
            }
        } else {
            byAge.reverseTotal(year, weights, moment, totalAdjoint);
        }
    }

    /** Passes on the adjoint that the year's totals left with their shared sum. */
    void finishTotals(int year) {
        Node weights = summedWeights[year];
        if (weights != null && sumAdjoint != 0) {
            reverseSum(year, weights, sumAdjoint);
        }
        sumAdjoint = 0;
    }

    /** As {@link #total}, but kept apart by age. */
    void addByAge(int year, Node weights, double moment, double[] target) {
        if (byAge != null) {
            byAge.addByAge(year, weights, moment, target);
            return;
        } else if (weights.length() == 1) {
            Kernels.addScaled(target, weights.scalar() * left(moment, year, 0), numbers[year]);
            return;
        }
        for (int age = 0; age < ages; age++) {
            target[age] += cell(year, weights, moment, age);
        }
    }

    void reverseByAge(int year, Node weights, double moment, double[] targetAdjoint) {
        if (byAge != null) {
            byAge.reverseByAge(year, weights, moment, targetAdjoint);
            return;
        } else if (weights.length() == 1) {
            double left = left(moment, year, 0);
            double through = Kernels.dot(targetAdjoint, numbers[year]);
            reverseLeft(moment, year, 0, left, through * weights.scalar());
            weights.adjoint[0] += through * left;
            Kernels.addScaled(adjoint, weights.scalar() * left, targetAdjoint);
            return;
        }
        for (int age = 0; age < ages; age++) {
            reverseCell(year, weights, moment, age, targetAdjoint[age]);
        }
    }

    /** Fills, for each age, the share that the fisheries meet and its derivative by pressure. */
    public void met(int year, double[] share, double[] slope) {
        if (byAge == null) {
            double met = left(WithinYear.CAUGHT, year, 0);
            Arrays.fill(share, met);
            Arrays.fill(slope, mortality[year].at(0).byPressure(WithinYear.CAUGHT, pressure[year][0], met));
        } else {
            System.arraycopy(byAge.left(year, WithinYear.CAUGHT), 0, share, 0, ages);
            System.arraycopy(byAge.metSlope(year), 0, slope, 0, ages);
        }
    }

    /** Where an age's pressure is kept. */
    int band(int age) {
        return byAge == null ? 0 : age;
    }

    double cell(int year, Node weights, double moment, int age) {
        return numbers[year][age] * at(weights, age) * left(moment, year, band(age));
    }

    private double left(double moment, int year, int band) {
        return mortality[year].at(band).left(moment, pressure[year][band]);
    }

    void reverseCell(int year, Node weights, double moment, int age, double cellAdjoint) {
        int band = band(age);
        double left = left(moment, year, band);
        double weighted = cellAdjoint * at(weights, age);
        reverseLeft(moment, year, band, left, weighted * numbers[year][age]);
        adjoint[age] += weighted * left;
        addAt(weights, age, cellAdjoint * numbers[year][age] * left);
    }

    private void reverseLeft(double moment, int year, int band, double left, double leftAdjoint) {
        WithinYear within = mortality[year].at(band);
        pressureAdjoint[band] += leftAdjoint * within.byPressure(moment, pressure[year][band], left);
        addAt(mortality[year].rate, band, leftAdjoint * within.byMortality(moment, pressure[year][band], left));
    }

    private boolean isFlatAt(double moment) {
        return !mortality[0].variesByAge() && mortality[0].at(0).ignoresPressure(moment);
    }

    private double sum(int year, Node weights) {
        if (weights == summedWeights[year]) {
            return sums[year];
        }
        double sum = weights.length() == 1
                ? weights.scalar() * Kernels.sum(numbers[year])
                : Kernels.dot(numbers[year], weights.value);
        if (summedWeights[year] == null) {
            summedWeights[year] = weights;
            sums[year] = sum;
        }
        return sum;
    }

    private void reverseSum(int year, Node weights, double scale) {
        if (weights.length() == 1) {
            weights.adjoint[0] += scale * Kernels.sum(numbers[year]);
            for (int age = 0; age < ages; age++) {
                adjoint[age] += scale * weights.scalar();
            }
            return;
        }
        Kernels.addScaled(adjoint, scale, weights.value);
        if (!weights.isFixed()) {
            Kernels.addScaled(weights.adjoint, scale, numbers[year]);
        }
    }
}
