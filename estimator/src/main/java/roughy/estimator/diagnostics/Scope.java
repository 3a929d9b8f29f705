package roughy.estimator.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import roughy.population.Place;
import roughy.population.StockModel;

/** The whole stock or one feature, by its name in results and its index in the model. */
public record Scope(String name, int feature) {
    public static final Scope STOCK = new Scope(StockModel.WHOLE_STOCK, Place.WHOLE_STOCK);

    /** The stock, and then its features if it has several. */
    public static List<Scope> of(StockModel model) {
        int features = model.features().size();
        return IntStream.range(Place.WHOLE_STOCK, features == 1 ? 0 : features)
                .mapToObj(feature -> of(model, feature))
                .toList();
    }

    public static Scope of(StockModel model, int feature) {
        return feature == Place.WHOLE_STOCK || model.features().size() == 1
                ? STOCK
                : new Scope(model.features().get(feature), feature);
    }
}
