package roughy.hcr.limits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import roughy.hcr.Situation;
import roughy.population.Place;
import roughy.population.advice.StockEstimate;
import roughy.population.survey.IndexPoint;
import roughy.population.survey.Observations;

/** A situation drawn from the observations so far. */
record KnownSituation(
        int year,
        int firstYear,
        @Nullable StockEstimate assessed,
        List<Double> earlierStatuses,
        double previousLimit,
        double catchShare,
        Observations observations,
        int feature)
        implements Situation {

    @Override
    public StockEstimate estimate() {
        if (assessed == null) {
            throw new IllegalStateException("the strategy makes no assessment");
        }
        return assessed;
    }

    @Override
    public NavigableMap<Integer, Double> index(String name) {
        List<IndexPoint> points = observations.pointsOf(name);
        Set<Integer> parts = Set.of(feature);
        if (feature == Place.WHOLE_STOCK
                && points.stream().noneMatch(point -> point.place().feature() == feature)) {
            // A feature that joined later would make the sum jump.
            parts = points.stream()
                    .map(IndexPoint::place)
                    .filter(place -> place.year() < firstYear)
                    .map(Place::feature)
                    .collect(Collectors.toSet());
        }
        NavigableMap<Integer, Double> series = new TreeMap<>();
        Map<Integer, Double> latest = new TreeMap<>();
        for (IndexPoint point : points.stream()
                .sorted(Comparator.comparingInt(one -> one.place().year()))
                .toList()) {
            if (parts.contains(point.place().feature())) {
                latest.put(point.place().feature(), point.value());
                if (latest.size() == parts.size()) {
                    series.put(
                            point.place().year(),
                            latest.values().stream().mapToDouble(x -> x).sum());
                }
            }
        }
        return series;
    }
}
