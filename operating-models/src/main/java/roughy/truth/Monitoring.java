package roughy.truth;

import java.io.Serializable;
import java.util.List;
import roughy.population.Require;

/** What a strategy observes. Costs are in any one currency, for each feature visited. */
public record Monitoring(List<Survey> surveys, List<FishSampling> samplings) implements Serializable {
    public static final Monitoring NONE = new Monitoring(List.of(), List.of());

    /** Estimates of the named index, with a sampling CV that the assessment is told. */
    public record Survey(String index, Schedule schedule, double cv, double cost) implements Serializable {}

    /**
     * Samples of the named composition.
     *
     * @param fish how many are aged or measured in each
     * @param tows from how many tows, in equal numbers
     * @param towCorrelation how alike the fish of one tow are: 0 is a random sample, and at 1 a tow is worth one fish
     * @param withLengths whether aged fish are measured too, which gives length-at-age data
     * @param costPerFish on top of the cost of the visit
     */
    public record FishSampling(
            String composition,
            Schedule schedule,
            int fish,
            int tows,
            double towCorrelation,
            boolean withLengths,
            double cost,
            double costPerFish)
            implements Serializable {

        public FishSampling {
            Require.that(tows >= 1 && tows <= fish, "a sample needs at least one tow, and a fish from each");
        }

        /** The size of a random sample that would vary as much, which is what the assessment is told. */
        public double effectiveSize() {
            return fish / (1 + ((double) fish / tows - 1) * towCorrelation);
        }
    }

    public Monitoring {
        surveys = List.copyOf(surveys);
        samplings = List.copyOf(samplings);
    }
}
