package roughy.truth;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import roughy.population.Catches;
import roughy.population.Place;
import roughy.population.StockModel;
import roughy.population.survey.Observations;

/** The real years of a stock: what was caught, and the series in which it was observed. */
public record History(StockModel model, Catches catches, int lastYear, Observations observations) {
    /** Recent enough to show where the fleet fishes now, and long enough to even out single years. */
    private static final int RECENT_YEARS = 5;

    /** Each feature's share of the catch over the last five years with any; equal shares if there never was any. */
    public double[] featureShares() {
        return shares(model.features().size(), feature -> recent(year -> catches.total(year, feature)));
    }

    /** The same for each fishery on a feature, or on the whole stock where that feature had no recent catch. */
    double[] fisheryShares(int feature) {
        boolean fished = recent(year -> catches.total(year, feature)) > 0;
        return shares(
                model.fisheries().size(),
                fishery -> IntStream.range(0, model.features().size())
                        .filter(other -> other == feature || !fished)
                        .mapToDouble(other -> recent(year -> catches.get(year, fishery, other)))
                        .sum());
    }

    /** A catch on each feature, shared among the fisheries as in recent years. */
    public double[][] byFishery(double[] byFeature) {
        double[][] caught = new double[model.fisheries().size()][byFeature.length];
        for (int feature = 0; feature < byFeature.length; feature++) {
            double[] shares = caught.length == 1 ? new double[] {1} : fisheryShares(feature);
            for (int fishery = 0; fishery < caught.length; fishery++) {
                caught[fishery][feature] = byFeature[feature] * shares[fishery];
            }
        }
        return caught;
    }

    /** The year before the first catch, as far as the model's years allow. */
    public int preFisheryYear() {
        return Math.max(model.firstYear(), Math.min(catches.firstFished() - 1, lastYear));
    }

    private double recent(IntToDoubleFunction tonnes) {
        return IntStream.iterate(lastYear, year -> year >= catches.firstYear(), year -> year - 1)
                .filter(year -> catches.total(year, Place.WHOLE_STOCK) > 0)
                .limit(RECENT_YEARS)
                .mapToDouble(tonnes)
                .sum();
    }

    private static double[] shares(int count, IntToDoubleFunction weight) {
        double[] weights = IntStream.range(0, count).mapToDouble(weight).toArray();
        double sum = StatUtils.sum(weights);
        return Arrays.stream(weights)
                .map(each -> sum > 0 ? each / sum : 1.0 / count)
                .toArray();
    }
}
