package roughy.population.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import roughy.population.Measurement;
import roughy.population.NumericalMethod;
import roughy.population.ParameterValues;
import roughy.population.Place;
import roughy.population.Selection;
import roughy.population.Sex;
import roughy.population.dynamics.PerFish;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Node;

/** Samples of age, length, maturity or mean length at age. */
final class CompositionKind implements DataKind<Sample> {
    @Override
    public Class<Sample> type() {
        return Sample.class;
    }

    /** The proportion in every class. */
    static Node expected(Population population, Composition composition, Sex sex, Place place) {
        return expected(
                population,
                composition,
                sex,
                place,
                IntStream.range(0, composition.bins().cells()).toArray());
    }

    /** The proportions in some classes only, which spares the work for ages at which no otolith was read. */
    static Node expected(Population population, Composition composition, Sex sex, Place place, int[] classes) {
        if (composition.bins().bySex()) {
            Node both = Node.join(Stream.of(Sex.FEMALE, Sex.MALE)
                    .map(each -> inClasses(population, composition, composition.measurementOf(each), place))
                    .toList());
            return both.pick(classes).over(both.sum());
        }
        Measurement measurement = composition.measurementOf(sex);
        NumericalMethod method = population.method();
        return switch (composition.kind()) {
            case AGE -> {
                Node atAge = atAge(population, measurement, place);
                AgeReading reading = reading(composition);
                yield reading.of(atAge.over(reading.total(atAge)), classes, method);
            }
            case MATURE_AT_AGE -> {
                Node mature = atAge(
                        population, measurement.with(measurement.selection().of(Selection.Fish.MATURE)), place);
                Node all = atAge(
                        population, measurement.with(measurement.selection().of(Selection.Fish.ALL)), place);
                yield reading(composition)
                        .of(mature, classes, method)
                        .over(reading(composition).of(all, classes, method).plus(1e-100));
            }
            case LENGTH -> {
                Node atLength = new SampledLengths(population, measurement, place).inBins(composition.bins());
                yield atLength.pick(classes).over(atLength.sum());
            }
            case MEAN_LENGTH_AT_AGE ->
                new SampledLengths(population, measurement, place)
                        .atAge(reading(composition), classes)
                        .mean();
        };
    }

    private static Node inClasses(
            Population population, Composition composition, Measurement measurement, Place place) {
        return composition.kind() == Composition.Kind.LENGTH
                ? new SampledLengths(population, measurement, place).inBins(composition.bins())
                : reading(composition)
                        .of(
                                atAge(population, measurement, place),
                                IntStream.range(0, composition.classes().size()).toArray(),
                                population.method());
    }

    /** Of the fish in some classes of a sample of mean lengths. */
    static SampledLengths.Spread lengths(
            Population population, Composition composition, Sex sex, Place place, int[] classes) {
        return new SampledLengths(population, composition.measurementOf(sex), place)
                .atAge(reading(composition), classes);
    }

    /** The selected fish at each true age. */
    static Node atAge(Population population, Measurement measurement, Place place) {
        return population.atAge(
                population.biology().in(place.year()).perFish(measurement, PerFish.Amount.NUMBER), measurement, place);
    }

    static AgeReading reading(Composition composition) {
        return composition.ageingError().reading(composition.bins());
    }

    @Override
    public void score(Observations data, Scoring scoring) {
        for (Composition composition : data.compositions()) {
            List<Sample> samples = data.samplesOf(composition.name());
            if (!samples.isEmpty()) {
                scoring.add(
                        composition.name(), CompositionLikelihood.scores(composition, samples, scoring.population()));
            }
        }
    }

    @Override
    public List<Fit> fits(Observations data, Population population, ParameterValues values) {
        List<Fit> fits = new ArrayList<>();
        for (Composition composition : data.compositions()) {
            data.samplesOf(composition.name()).forEach(sample -> fits.addAll(fits(composition, sample, population)));
        }
        return fits;
    }

    /** With Pearson residuals. Ages at which no fish was staged are left out of proportions mature. */
    private static List<Fit> fits(Composition composition, Sample sample, Population population) {
        double[] expected = expected(population, composition, sample.sex(), sample.place()).value;
        String kind = composition.kind().name().toLowerCase(Locale.ROOT);
        Sex sex = composition.measurement().selection().of(sample.sex()).sex();
        int count = composition.classes().size();
        double[] deviations = composition.kind() == Composition.Kind.MEAN_LENGTH_AT_AGE
                ? lengths(
                                population,
                                composition,
                                sample.sex(),
                                sample.place(),
                                IntStream.range(0, count).toArray())
                        .deviation()
                        .value
                : null;
        List<Fit> classes = new ArrayList<>();
        for (int i = 0; i < expected.length; i++) {
            double size = composition.withProcessError(sample.size(i));
            if (size > 0) {
                double observed = sample.proportions()[i];
                double variance = (deviations == null
                                ? Math.max(expected[i] * (1 - expected[i]), 1e-11)
                                : deviations[i] * deviations[i])
                        / size;
                Sex own = !composition.bins().bySex() ? sex : i < count ? Sex.FEMALE : Sex.MALE;
                classes.add(new Fit(
                        Fit.Label.of(sample, kind, own, composition.classes().get(i % count), population),
                        observed,
                        Fit.Expected.withoutLimits(expected[i]),
                        (observed - expected[i]) / Math.sqrt(variance),
                        size));
            }
        }
        return classes;
    }

    @Override
    public List<Sample> simulate(Design design, Place place, ObservedStock stock) {
        return design instanceof Design.OfFish plan
                ? List.of(FishSampler.at(place, plan, stock).sample())
                : List.of();
    }

    @Override
    public List<Summary> summaries(Observations data) {
        return data.samples().stream()
                .map(sample -> new Summary(
                        seriesOf(sample, data),
                        sample.place(),
                        sample.mean(data.composition(sample.composition())),
                        StatUtils.sum(sample.sizes())))
                .toList();
    }

    /** A study simulates the sexes together, so one sex by itself is another series. */
    private static String seriesOf(Sample sample, Observations data) {
        boolean alone = sample.sex() != Sex.BOTH
                && data.samplesOf(sample.composition()).stream()
                        .noneMatch(other -> other.place().equals(sample.place()) && other.sex() != sample.sex());
        return sample.composition() + (alone ? " (" + sample.sex().name().toLowerCase(Locale.ROOT) + ")" : "");
    }
}
