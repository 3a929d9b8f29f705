package roughy.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import roughy.population.Names;
import roughy.population.Place;
import roughy.population.Require;
import roughy.population.dynamics.PerFish;
import roughy.population.dynamics.Population;
import roughy.population.gradient.Node;
import roughy.population.gradient.Parameters;

/** Finds the quantities that {@link QuantityPrior} can name. */
record Quantities(Assessment assessment, Population population, Parameters parameters, Map<String, Node> analyticQ) {
    private static final Pattern OF_STOCK = Pattern.compile("(status|biomass)(?:\\[(.+)])?");

    /** A run long enough for the data and for every named quantity. */
    static Population.Plan plan(Assessment assessment, List<String> watched) {
        int first = assessment.observations().firstYear();
        int last = assessment.lastYear();
        List<String> names = new ArrayList<>(watched);
        for (QuantityPrior prior : assessment.unknowns().quantityPriors()) {
            names.add(prior.quantity());
            names.add(Objects.requireNonNullElse(prior.over(), Names.B0));
        }
        for (String name : names) {
            Matcher match = OF_STOCK.matcher(name);
            if (match.matches()) {
                first = Math.min(first, place(assessment, match.group(2)).year());
                last = Math.max(last, place(assessment, match.group(2)).year());
            }
        }
        return Population.Plan.of(first, last)
                .withCap(assessment.pooled(), assessment.catchPenalty().smoothing());
    }

    Node get(String name) {
        Matcher match = OF_STOCK.matcher(name);
        if (match.matches()) {
            Place place = place(assessment, match.group(2));
            Node biomass = population.totals(assessment.model().biomass(), PerFish.Amount.WEIGHT, List.of(place));
            return match.group(1).equals("status") ? biomass.over(population.b0(place.feature())) : biomass;
        }
        if (name.equals(Names.B0)) {
            return population.b0();
        }
        Node q = analyticQ.get(name);
        return q == null ? parameters.get(name) : q;
    }

    private static Place place(Assessment assessment, @Nullable String qualifier) {
        if (qualifier == null) {
            return new Place(assessment.lastYear(), Place.WHOLE_STOCK);
        }
        int feature = assessment.model().features().indexOf(qualifier);
        if (feature >= 0) {
            return new Place(assessment.lastYear(), feature);
        }
        Require.that(qualifier.matches("\\d{1,4}"), "'" + qualifier + "' is neither a feature nor a year");
        return new Place(Integer.parseInt(qualifier), Place.WHOLE_STOCK);
    }
}
