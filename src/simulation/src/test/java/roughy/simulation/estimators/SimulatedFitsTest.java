package roughy.simulation.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.estimator.SmallAssessment.longLived;
import static roughy.estimator.SmallAssessmentBuilder.PLUS_AGE;
import static roughy.estimator.SmallAssessmentBuilder.ages;
import static roughy.estimator.SmallAssessmentBuilder.survey;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roughy.estimator.Assessment;
import roughy.estimator.Estimated;
import roughy.estimator.Objective;
import roughy.estimator.Prior;
import roughy.estimator.SmallAssessment;
import roughy.estimator.diagnostics.Findings;
import roughy.estimator.diagnostics.Jitter;
import roughy.estimator.diagnostics.Profile;
import roughy.estimator.diagnostics.Retrospective;
import roughy.estimator.diagnostics.Reweighting;
import roughy.estimator.mode.Curvature;
import roughy.estimator.mode.Mode;
import roughy.population.SmallStock;
import roughy.population.recruitment.YearClasses;
import roughy.population.survey.AgeingError;
import roughy.population.survey.Fit;
import roughy.population.survey.Index;
import roughy.population.survey.Observations;

/** The estimator's findings and diagnostics, on data that the operating model simulated. */
class SimulatedFitsTest {
    private static Assessment rich() {
        Assessment truth = longLived()
                .estimate("b0", 20000, Prior.UNIFORM_LOG)
                .estimate("m", 0.1, new Prior.Gaussian(0.1, 0.02))
                .yearClasses(YearClasses.haist(1970, 1988), Estimated.positive(new Prior.LogNormal(-0.125, 0.5)))
                .index(SmallStock.SURVEY)
                .estimate("q[survey]", 0.703, Prior.lognormalByMean(0.8, 0.3))
                .index(survey("rate", Index.Centre.ABOUT_MEAN, true))
                .composition(ages(SmallStock.SPAWNERS, AgeingError.ofCv(PLUS_AGE, 0.1)))
                .build();
        return SimulatedData.observed(truth, 2, 100, false);
    }

    @Test
    void standardErrorsAgreeWithExactGradients() {
        Objective objective = new Objective(rich(), List.of("status", "biomass[1990]"));
        Mode mode = Mode.find(objective);
        Findings found = Findings.atMode(objective, mode);
        Curvature curvature = Curvature.at(objective, mode.point());
        double[] gradient = new double[mode.point().length];
        Map.of("status", found.estimate("status"), "biomass[1990]", found.series("biomass", "stock", 1990))
                .forEach((name, band) -> {
                    assertEquals(1, objective.quantity(name).evaluate(mode.point(), gradient) / band.estimate(), 1e-10);
                    assertEquals(1, Math.sqrt(curvature.variance(gradient)) / band.standardError(), 1e-5);
                });
        assertEquals(mode.objective(), found.total(), 1e-9);
        assertTrue(Double.isNaN(found.estimate("q[rate]").standardError()));
        double meanStrength = IntStream.rangeClosed(1970, 1988)
                .mapToDouble(year ->
                        found.series("year_class_strength", "stock", year).estimate())
                .average()
                .orElseThrow();
        assertEquals(1, meanStrength, 1e-12);
    }

    @Test
    void residualsOfTheTrueModelAreStandard() {
        Assessment truth = longLived()
                .lengthsVary(List.of())
                .value("growth.cv", 0.08)
                .composition(ages("ages", SmallStock.SPAWNERS, 8, 25))
                .build();
        List<Fit> fits =
                Findings.asStated(SimulatedData.observed(truth, 1, 500, true)).fits();
        for (String kind : List.of("age", "length_at_age")) {
            double[] residuals = fits.stream()
                    .filter(fit -> fit.label().kind().equals(kind))
                    .mapToDouble(Fit::residual)
                    .toArray();
            assertEquals(0, StatUtils.mean(residuals), 4 / Math.sqrt(residuals.length));
            assertEquals(1, StatUtils.variance(residuals), 4 * Math.sqrt(2.0 / residuals.length));
        }
    }

    @Test
    void warnsOfNoConvergence() {
        Objective objective = new Objective(rich());
        Mode mode = Mode.find(objective);
        Mode stalled = new Mode(
                mode.values(), mode.objective(), 0.5, false, mode.coordinates(), mode.point(), mode.inverseHessian());
        assertTrue(Findings.atMode(objective, stalled).warnings().stream()
                .anyMatch(warning -> warning.contains("did not converge")));
    }

    @Test
    void holdingAParameterByAPriorIsTheSameAsFixingIt() {
        Assessment free = rich();
        Assessment fixed = free.with(free.unknowns().without(List.of("m")));
        List<Double> values = List.of(0.07, 0.13);
        List<Profile.Point> pulled = new Profile(free, "m").at(values);
        List<Profile.Point> set = new Profile(fixed, "m").at(values);
        for (int i = 0; i < values.size(); i++) {
            Map<String, Double> direct = SmallAssessment.fit(
                            fixed.with(fixed.values().with("m", values.get(i))))
                    .objective();
            for (Profile.Point point : List.of(pulled.get(i), set.get(i))) {
                direct.forEach((name, score) ->
                        assertEquals(score, point.components().getOrDefault(name, Double.NaN), 2e-3, name));
            }
            assertEquals(1.5 * 1.5 / 2, pulled.get(i).total() - set.get(i).total(), 2e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "q[rate]", "q[survey]"})
    void aProfileRisesByAHalfAtOneStandardError(String quantity) {
        Assessment assessment = rich();
        double lowest = Mode.find(new Objective(assessment)).objective();
        Profile profile = new Profile(assessment, quantity);
        List<Double> reach = profile.around(2);
        double third = Math.pow(reach.get(1) / reach.get(0), 1.0 / 6);
        List<Profile.Point> points =
                profile.at(List.of(profile.estimate() / third, profile.estimate(), profile.estimate() * third));
        assertEquals(lowest, points.get(1).total(), 1e-5);
        assertEquals(0.5, (points.get(0).total() + points.get(2).total()) / 2 - lowest, 0.02);
    }

    @Test
    void aPeelIsTheAssessmentThatWouldHaveBeenMadeThen() {
        Assessment full = rich();
        Assessment then = new Assessment(
                full.model().withYearClasses(YearClasses.haist(1970, 1985)),
                1997,
                full.catches().through(1997),
                full.observations().through(1997),
                full.values(),
                full.unknowns(),
                full.catchPenalty(),
                false);
        assertEquals(
                SmallAssessment.fit(then).estimate("status").estimate(),
                Retrospective.of(full, 3, 1).peels().get(3).value("status", 1997),
                1e-6);
    }

    @Test
    void jitterFindsTheSameModeWhereThereIsOnlyOne() {
        assertEquals(10, Jitter.of(rich(), 10, 0.3, 1, 2).count(Jitter.Outcome.SAME));
    }

    @Test
    void reweightingUndoesOverstatedSampleSizes() {
        Assessment honest = SimulatedData.observed(
                longLived()
                        .estimate("b0", 20000)
                        .composition(ages("ages", SmallStock.SPAWNERS, 1, PLUS_AGE))
                        .build(),
                1,
                50,
                false);
        Observations data = honest.observations();
        Assessment overstated = honest.with(data.withSamples(
                data.samples().stream().map(sample -> sample.reweighted(20)).toList()));
        double multiplier =
                Reweighting.of(overstated, 10).last().weights().get(0).multiplier();
        assertEquals(Reweighting.of(honest, 10).last().weights().get(0).multiplier() / 20, multiplier, 1e-3);
        // The 99% limits of 1 over a variance with 14 degrees of freedom.
        assertTrue(20 * multiplier > 0.45 && 20 * multiplier < 3.4, "multiplier " + multiplier);
    }
}
