package roughy.population.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import roughy.population.NumericalMethod;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Node;

/** The likelihoods of age, length and maturity samples. A new one needs one method here, and its gradient follows. */
public final class CompositionLikelihood {
    private static final double LARGEST_FOURNIER_SIZE = 1000;

    private CompositionLikelihood() {}

    /** Whether the likelihood takes some sample of this composition as smaller than it is stated to be. */
    public static boolean capsSizeOf(Composition composition, Observations observations) {
        return composition.likelihood() == Composition.Likelihood.FOURNIER
                && observations.samplesOf(composition.name()).stream()
                        .anyMatch(sample -> composition.withProcessError(sample.size(0)) > LARGEST_FOURNIER_SIZE);
    }

    /** A score for each sample. */
    static Node scores(Composition composition, List<Sample> samples, Population population) {
        if (composition.likelihood() == Composition.Likelihood.MULTINOMIAL
                && composition.kind() == Composition.Kind.AGE
                && !composition.bins().bySex()
                && population.method() != NumericalMethod.FIRST) {
            return multinomialAges(composition, samples, population);
        }
        return Node.join(samples.stream()
                .map(sample -> switch (composition.likelihood()) {
                    case MULTINOMIAL -> multinomial(composition, sample, population);
                    case FOURNIER -> fournier(composition, sample, population);
                    case BINOMIAL -> binomial(composition, sample, population);
                    case FOLDED_MULTINOMIAL ->
                        new FoldedScore(
                                        CompositionKind.expected(population, composition, sample.sex(), sample.place()),
                                        composition,
                                        sample)
                                .wire();
                    case NORMAL -> normal(composition, sample, population);
                })
                .toList());
    }

    private static Node multinomialAges(Composition composition, List<Sample> samples, Population population) {
        AgeReading reading = CompositionKind.reading(composition);
        List<AgeSampleScores.Scored> scored = new ArrayList<>(samples.size());
        for (Sample sample : samples) {
            SeenClasses seen = SeenClasses.of(composition, sample, population.method());
            Node atAge = CompositionKind.atAge(population, composition.measurementOf(sample.sex()), sample.place());
            scored.add(new AgeSampleScores.Scored(atAge, seen.classes(), seen.counts(), reading));
        }
        return new AgeSampleScores(reading, scored).wire();
    }

    private static Node multinomial(Composition composition, Sample sample, Population population) {
        SeenClasses seen = SeenClasses.of(composition, sample, population.method());
        return new CountScore(
                        CompositionKind.expected(population, composition, sample.sex(), sample.place(), seen.classes()),
                        seen.counts())
                .wire();
    }

    private static Node binomial(Composition composition, Sample sample, Population population) {
        int[] seen = IntStream.range(0, sample.proportions().length)
                .filter(i -> sample.size(i) > 0)
                .toArray();
        double[] mature = new double[seen.length];
        double[] immature = new double[seen.length];
        double constant = 0;
        for (int i = 0; i < seen.length; i++) {
            double size = composition.withProcessError(sample.size(seen[i]));
            mature[i] = size * sample.proportions()[seen[i]];
            immature[i] = size - mature[i];
            constant += LogGamma.value(mature[i] + 1) + LogGamma.value(immature[i] + 1) - LogGamma.value(size + 1);
        }
        Node proportions = CompositionKind.expected(population, composition, sample.sex(), sample.place(), seen);
        return new CountScore(proportions, new Counts(mature, composition.robustness(), constant, population.method()))
                .wire()
                .plus(new CountScore(
                                proportions.subtractedFrom(1),
                                new Counts(immature, composition.robustness(), 0, population.method()))
                        .wire());
    }

    private static Node normal(Composition composition, Sample sample, Population population) {
        int[] seen = IntStream.range(0, sample.proportions().length)
                .filter(i -> sample.size(i) > 0)
                .toArray();
        SampledLengths.Spread lengths =
                CompositionKind.lengths(population, composition, sample.sex(), sample.place(), seen);
        Node error = lengths.deviation()
                .times(Node.of(seen.length, i -> 1 / Math.sqrt(composition.withProcessError(sample.size(seen[i])))));
        Node residual = Node.of(seen.length, i -> sample.proportions()[seen[i]])
                .minus(lengths.mean())
                .over(error);
        return residual.squared().times(0.5).plus(error.log()).sum();
    }

    /** Equation B.8 of Smith et al. (2002). */
    private static Node fournier(Composition composition, Sample sample, Population population) {
        double[] observed = sample.proportions();
        double size = Math.min(composition.withProcessError(sample.size(0)), LARGEST_FOURNIER_SIZE);
        Node variance = Node.of(observed.length, i -> (observed[i] * (1 - observed[i]) + 0.1 / observed.length) / size);
        Node misfit = CompositionKind.expected(population, composition, sample.sex(), sample.place())
                .minus(Node.of(observed))
                .squared();
        Node fit = misfit.times(Node.of(-0.5).over(variance)).exp().plus(0.01).log();
        return variance.times(2 * Math.PI).log().times(0.5).minus(fit).sum();
    }
}
