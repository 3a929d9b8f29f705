package roughy.population.survey;

import java.util.List;
import java.util.stream.IntStream;
import roughy.population.Gauge;
import roughy.population.Place;
import roughy.population.Selection;
import roughy.population.Sex;
import roughy.population.dynamics.Biology;
import roughy.population.dynamics.LengthBins;
import roughy.population.dynamics.PerFish;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Node;

/** What each kind of survey expects to see in a population. The estimator fits these, and the truth adds error. */
public final class Expectations {
    private final Population population;
    private final Biology biology;

    public Expectations(Population population) {
        this.population = population;
        biology = population.biology();
    }

    /** An index at each place, before it is multiplied by q. */
    public Node index(Index index, List<Place> places) {
        Gauge gauge = index.gauge();
        return switch (index.measure()) {
            case BIOMASS -> population.totals(gauge, PerFish.Amount.WEIGHT, places);
            case NUMBERS -> population.totals(gauge, PerFish.Amount.NUMBER, places);
            case MEAN_LENGTH ->
                population
                        .totals(gauge, PerFish.Amount.LENGTH, places)
                        .over(population.totals(gauge, PerFish.Amount.NUMBER, places));
        };
    }

    /** The proportion in every class. */
    public Node proportions(Composition composition, Sex sex, Place place) {
        return proportions(
                composition,
                sex,
                place,
                IntStream.range(0, composition.classes().size()).toArray());
    }

    /** The proportions in some classes only, which spares the work for ages at which no otolith was read. */
    public Node proportions(Composition composition, Sex sex, Place place, int[] classes) {
        Gauge gauge = composition.gauge().with(composition.gauge().selection().of(sex));
        return switch (composition.kind()) {
            case AGE -> {
                Node atAge = atAge(gauge, place);
                Reading reading = reading(composition);
                yield reading.of(atAge.over(reading.total(atAge)), classes);
            }
            case MATURE_AT_AGE -> {
                Node mature = atAge(gauge.with(gauge.selection().of(Selection.Fish.MATURE)), place);
                Node all = atAge(gauge.with(gauge.selection().of(Selection.Fish.ALL)), place);
                yield reading(composition)
                        .of(mature, classes)
                        .over(reading(composition).of(all, classes).plus(1e-100));
            }
            case LENGTH -> {
                Node atLength = atLength(composition, gauge, place);
                yield atLength.pick(classes).over(atLength.sum());
            }
        };
    }

    /** The selected fish at each true age. */
    public Node atAge(Gauge gauge, Place place) {
        return population.atAge(biology.perFish(gauge, PerFish.Amount.NUMBER), gauge, place);
    }

    private Node atLength(Composition composition, Gauge gauge, Place place) {
        List<Double> edges = LengthBins.edges(composition.classes(), composition.plusGroup());
        Node midpoints = LengthBins.midpoints(composition.classes());
        Node atLength = Node.of(new double[midpoints.length()]);
        for (int sex = 0; sex < biology.model().sexes().size(); sex++) {
            for (boolean mature : new boolean[] {false, true}) {
                if (biology.shareSeen(gauge.selection(), sex, mature) > 0) {
                    List<String> ogives = gauge.selection().ogives(mature);
                    PerFish byAge = PerFish.only(
                            PerFish.classOf(sex, mature), biology.ogives().atAge(ogives));
                    Node inBins = biology.growth(sex)
                            .key(gauge.fraction(), edges)
                            .timesColumn(population.atAge(byAge, gauge, place));
                    atLength = atLength.plus(inBins.times(biology.ogives().atLength(ogives, midpoints)));
                }
            }
        }
        return atLength;
    }

    private Reading reading(Composition composition) {
        List<Double> ages = composition.classes();
        return composition
                .ageingError()
                .reading(ages.get(0).intValue(), ages.get(ages.size() - 1).intValue(), composition.plusGroup());
    }
}
