package roughy.simulation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import roughy.hcr.limits.Manager;
import roughy.population.Catches;
import roughy.population.advice.CatchLimits;
import roughy.population.survey.Observations;
import roughy.simulation.estimators.Estimator;
import roughy.truth.History;
import roughy.truth.Observer;
import roughy.truth.Truth;

/** One strategy managing one true stock. */
final class ClosedLoop {
    private final Strategy strategy;
    private final Truth truth;
    private final Observer observer;
    private final @Nullable Estimator estimator;
    private final Manager manager;
    private final History assumed;
    private final Logbook logbook;
    private final int firstYear;
    private Observations observations;
    private Catches reported;
    private Catches planned;

    /** The assumed history is that of the strategy's own assessment. */
    ClosedLoop(Study study, Strategy strategy, Truth truth, @Nullable Estimator estimator, History assumed) {
        this.strategy = strategy;
        this.truth = truth;
        this.estimator = estimator;
        this.assumed = assumed;
        firstYear = study.firstYear();
        observations = assumed.observations();
        reported = assumed.catches();
        planned = assumed.catches();
        observer = new Observer(truth, strategy.monitoring(), observations);
        manager = new Manager(
                strategy.rule(),
                strategy.change(),
                strategy.features(),
                strategy.startingLimit(),
                assumed.featureShares(),
                firstYear);
        logbook = new Logbook(study, truth.stock());
    }

    Outcome run(int finalYear) {
        for (int year = firstYear; year <= finalYear; year++) {
            if ((year - firstYear) % strategy.interval() == 0) {
                assessAndDecide(evidenceFor(year));
            }
            CatchLimits limits = manager.limitsIn(year);
            double[] target = strategy.fleet().target(limits, truth);
            Truth.Landings landings = truth.advance(target);
            Observer.Season season = observer.observe(year);

            observations = observations.plus(season.points(), season.samples(), season.agedFish());
            reported = reported.with(year, landings.reported());
            planned = planned.with(year, assumed.byFishery(asPlanned(limits)));
            logbook.recordFishing(year, limits, target, landings);
            logbook.recordMonitoring(year, season, observations);
        }
        return logbook.outcome();
    }

    /** After a failed refit there is no decision, so the last limits stand. */
    private void assessAndDecide(Estimator.Evidence evidence) {
        if (estimator == null) {
            manager.decide(evidence.year(), null, evidence.observations());
            return;
        }
        long start = System.nanoTime();
        Estimator.Assessed assessed = estimator.assess(evidence);
        logbook.recordRefit(evidence, assessed, (System.nanoTime() - start) / 1e9);
        if (assessed.converged()) {
            manager.decide(evidence.year(), assessed.estimate(), evidence.observations());
        }
    }

    private Estimator.Evidence evidenceFor(int year) {
        int lastDataYear = year - strategy.dataLag();
        Catches known = reported.through(Math.max(lastDataYear, firstYear - 1));
        for (int unknown = Math.max(lastDataYear + 1, firstYear); unknown < year; unknown++) {
            known = known.with(unknown, planned.in(unknown));
        }
        return new Estimator.Evidence(year, lastDataYear, known, observations.through(lastDataYear));
    }

    /** The catch by feature that an assessment assumes for a year whose landings are not yet in. */
    private double[] asPlanned(CatchLimits limits) {
        double[] shares = assumed.featureShares();
        return IntStream.range(0, shares.length)
                .mapToDouble(feature -> Math.min(
                        limits.ceilings()[feature],
                        limits.isByFeature() ? limits.allocation()[feature] : limits.total() * shares[feature]))
                .toArray();
    }
}
