package roughy.population.advice;

import java.util.List;

/**
 * What an assessment says of a stock, or of one of its features, for the year whose catch is being set. A rate is an
 * exploitation rate, or an instantaneous F in a model with Baranov timing. This interface is part of the public API.
 */
public interface StockEstimate {
    /**
     * Biomass as a share of its unfished level: at the start of the year if the model measures it then, and otherwise
     * in the year before.
     */
    double status();

    /** In tonnes, at the same time as {@link #status}. */
    double biomass();

    /** The tonnes open to the fishery in the year. */
    double vulnerableBiomass();

    /** The tonnes that fishing at a rate would take in the year. */
    double catchAtRate(double rate);

    /** The rate that holds the stock at a status in equilibrium: F48 for 0.48. */
    double rateAtStatus(double status);

    /** The same for each feature, in the order of the assessment file. It is empty for a feature itself. */
    List<StockEstimate> features();
}
