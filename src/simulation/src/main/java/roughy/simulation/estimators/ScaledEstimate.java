package roughy.simulation.estimators;

import java.util.List;
import roughy.population.advice.StockEstimate;

/** An estimate whose status and biomass are out by one factor. */
record ScaledEstimate(StockEstimate exact, double factor) implements StockEstimate {
    @Override
    public double status() {
        return factor * exact.status();
    }

    @Override
    public double biomass() {
        return factor * exact.biomass();
    }

    @Override
    public double vulnerableBiomass() {
        return factor * exact.vulnerableBiomass();
    }

    @Override
    public double catchAtRate(double rate) {
        return factor * exact.catchAtRate(rate);
    }

    @Override
    public double rateAtStatus(double status) {
        return exact.rateAtStatus(status);
    }

    @Override
    public List<StockEstimate> features() {
        return exact.features().stream()
                .<StockEstimate>map(feature -> new ScaledEstimate(feature, factor))
                .toList();
    }
}
