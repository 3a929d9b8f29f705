package roughy.truth;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import roughy.population.Gauge;
import roughy.population.KeyedRandom;
import roughy.population.Place;
import roughy.population.Selection;
import roughy.population.Sex;
import roughy.population.dynamics.Biology;
import roughy.population.dynamics.GrowthCurve;
import roughy.population.gradient.Kernels;
import roughy.population.survey.AgedFish;
import roughy.population.survey.Composition;
import roughy.population.survey.Expectations;
import roughy.population.survey.Sample;

/** Draws one sample of fish from a few tows. */
record FishSampler(
        Expectations expected,
        Biology biology,
        Composition composition,
        Monitoring.FishSampling plan,
        Place place,
        KeyedRandom keyed) {

    Sample sample() {
        UniformRandomProvider random = keyed.generator();
        double[] proportions = expected.proportions(composition, Sex.BOTH, place).value;
        if (composition.kind() == Composition.Kind.MATURE_AT_AGE) {
            return maturity(proportions, random);
        }
        double[] observed = counts(proportions, random);
        Kernels.scale(observed, 1.0 / plan.fish());
        return new Sample(composition.name(), place, Sex.BOTH, observed, new double[] {plan.effectiveSize()});
    }

    /** Given its age, a fish's maturity does not depend on its tow. */
    private Sample maturity(double[] proportionsMature, UniformRandomProvider random) {
        Gauge all = composition.gauge().with(composition.gauge().selection().of(Selection.Fish.ALL));
        Composition ages = new Composition(
                composition.name(),
                Composition.Kind.AGE,
                all,
                composition.classes(),
                composition.plusGroup(),
                composition.ageingError(),
                Composition.Likelihood.MULTINOMIAL,
                0,
                1);
        double[] sizes = counts(expected.proportions(ages, Sex.BOTH, place).value, random);
        double[] observed = new double[sizes.length];
        for (int age = 0; age < sizes.length; age++) {
            double chance = proportionsMature[age];
            observed[age] =
                    random.doubles((long) sizes[age]).filter(u -> u < chance).count() / Math.max(sizes[age], 1);
        }
        return new Sample(composition.name(), place, Sex.BOTH, observed, sizes);
    }

    /** Each tow is Dirichlet-multinomial, by Polya's urn: a fish is new, or is like one already in the tow. */
    private double[] counts(double[] proportions, UniformRandomProvider random) {
        DiscreteSampler fresh = GuideTableDiscreteSampler.of(random, proportions);
        double correlation = plan.towCorrelation();
        double[] counts = new double[proportions.length];
        for (int tow = 0; tow < plan.tows(); tow++) {
            int[] inTow = new int[(plan.fish() + tow) / plan.tows()];
            for (int fish = 0; fish < inTow.length; fish++) {
                boolean alike = random.nextDouble() * (1 - correlation + fish * correlation) < fish * correlation;
                inTow[fish] = alike ? inTow[random.nextInt(fish)] : fresh.sample();
                counts[inTow[fish]]++;
            }
        }
        return counts;
    }

    /** The true ages and lengths of as many fish, the sexes taken in turn. */
    List<AgedFish> lengthsAtAge() {
        UniformRandomProvider random = keyed.and("lengths").generator();
        DiscreteSampler ages = GuideTableDiscreteSampler.of(random, expected.atAge(composition.gauge(), place).value);
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
        List<Sex> sexes = biology.model().sexes();
        List<AgedFish> fish = new ArrayList<>();
        for (int sex = 0; sex < sexes.size(); sex++) {
            GrowthCurve growth = biology.growth(sex);
            double[] mean = growth.length(0.5).value;
            double[] cv = growth.cv(0.5).value;
            for (int i = sex; i < plan.fish(); i += sexes.size()) {
                int age = ages.sample();
                double error = cv[age] * normal.sample();
                fish.add(new AgedFish(
                        place.year(),
                        sexes.get(sex),
                        age + 1,
                        mean[age] * (growth.isLognormal() ? Math.exp(error) : 1 + error),
                        1));
            }
        }
        return fish;
    }
}
