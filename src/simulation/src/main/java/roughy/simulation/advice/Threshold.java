package roughy.simulation.advice;

/** A level of biomass, as a share of a reference that each replicate has for itself. */
public record Threshold(Reference reference, double share) {
    public enum Reference {
        B0,
        /** In the year before the first catch. */
        PRE_FISHERY,
        /** In the assessment's last year. */
        CURRENT
    }
}
