package roughy.estimator.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import roughy.estimator.Assessment;
import roughy.estimator.Estimates;
import roughy.estimator.Objective;
import roughy.estimator.Parallel;
import roughy.estimator.mode.Mode;
import roughy.population.Names;
import roughy.population.Place;
import roughy.population.Require;
import roughy.population.StockModel;
import roughy.population.survey.Observations;

/**
 * The assessment refitted with its last years taken off one by one. The window of year classes moves back with them.
 *
 * @param peels the full assessment first
 */
public record Retrospective(List<Peel> peels) {
    private static final List<String> QUANTITIES = List.of("biomass", "status", "exploitation", "recruits");

    /** The series are those of the whole stock, without limits. */
    public record Peel(int lastYear, boolean converged, double b0, List<Band> series) {
        /** One of the series in a year, or B0. */
        public double value(String quantity, int year) {
            return quantity.equals(Names.B0)
                    ? b0
                    : series.stream()
                            .filter(band -> band.name().equals(quantity) && band.x() == year)
                            .findFirst()
                            .orElseThrow()
                            .estimate();
        }
    }

    /** Mohn's rho, and the number of peels of which it is the mean. */
    public record Rho(String quantity, double rho, int peels) {}

    public static Retrospective of(Assessment assessment, int count, int threads) {
        int most = assessment.lastYear() - assessment.model().firstYear();
        Require.that(count >= 1 && count <= most, "the number of peels must lie between 1 and " + most);
        Mode full = Cautions.modeOf(new Objective(assessment));
        List<Peel> peels = new ArrayList<>(List.of(peel(assessment, full)));
        Parallel.inOrder(
                IntStream.rangeClosed(1, count).boxed().toList(),
                threads,
                years -> {
                    Assessment shorter = assessment.through(assessment.lastYear() - years);
                    return peel(shorter, Refits.from(full, new Objective(shorter)));
                },
                peels::add);
        return new Retrospective(peels);
    }

    private static Peel peel(Assessment assessment, Mode mode) {
        List<Band> series = new YearlySeries(assessment)
                .withoutLimits(mode.values()).stream()
                        .filter(band -> QUANTITIES.contains(band.name())
                                && band.group().equals(StockModel.WHOLE_STOCK)
                                && band.x() <= assessment.lastYear())
                        .toList();
        double b0 = Estimates.stock(assessment, mode.values()).b0(Place.WHOLE_STOCK);
        return new Peel(assessment.lastYear(), mode.converged(), b0, series);
    }

    /**
     * The mean over converged peels of the relative difference from the full assessment in the peel's last year. A year
     * without fishing has no relative difference in exploitation, and is left out.
     */
    public List<Rho> mohn() {
        Peel full = peels.get(0);
        return Stream.concat(QUANTITIES.stream(), Stream.of(Names.B0))
                .map(quantity -> {
                    double[] differences = peels.stream()
                            .skip(1)
                            .filter(Peel::converged)
                            .mapToDouble(peel ->
                                    peel.value(quantity, peel.lastYear()) / full.value(quantity, peel.lastYear()) - 1)
                            .filter(Double::isFinite)
                            .toArray();
                    return new Rho(quantity, StatUtils.mean(differences), differences.length);
                })
                .toList();
    }

    /** What a user should know of this retrospective of an assessment. */
    public List<String> warnings(Assessment assessment) {
        List<String> warnings = new ArrayList<>();
        peels.stream()
                .filter(peel -> !peel.converged())
                .forEach(peel -> warnings.add("the fit to " + peel.lastYear() + " did not converge"
                        + (peel.lastYear() == assessment.lastYear() ? "." : ", and is left out of Mohn's rho.")));
        Observations last =
                assessment.observations().through(peels.get(peels.size() - 1).lastYear());
        if (last.points().isEmpty() && last.samples().isEmpty()) {
            warnings.add("the shortest peel has no surveys or samples, and rests on the priors and catches alone.");
        }
        assessment.unknowns().quantityPriors().stream()
                .filter(prior -> prior.quantity().matches("(status|biomass).*"))
                .forEach(prior -> warnings.add("every peel keeps the prior on " + prior.label()
                        + ", which may carry knowledge of the years that were taken off."));
        return warnings;
    }
}
