package roughy.cli.validation;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static roughy.cli.validation.Figure.within;
import static roughy.cli.validation.Stocks.number;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import roughy.estimator.Assessment;
import roughy.estimator.Estimates;
import roughy.estimator.Objective;
import roughy.estimator.mode.Mode;
import roughy.population.survey.IndexPoint;
import roughy.population.survey.Sample;

/** The same model in TMB, whose modes are in tmb-modes.csv. */
final class PeerCase {
    private static final double YEAR_CLASS_SIGMA = 0.6;

    private PeerCase() {}

    static List<Check> checks() {
        return List.of(new Check("peer-case", Check.Use.TESTED, PeerCase::figures));
    }

    private static List<Figure> figures() {
        Assessment peer = Stocks.load("peer-case", "base");
        List<Map<String, String>> modes =
                Stocks.table(Stocks.ROOT.resolve("src/cli/src/test/resources/roughy/cli/validation/tmb-modes.csv"));
        double b0 = 0;
        double status = 0;
        Mode mode = null;
        for (Map<String, String> tmb : modes) {
            Assessment assessment = peer.through((int) number(tmb, "year"));
            mode = mode == null ? Mode.find(new Objective(assessment)) : mode.refit(new Objective(assessment));
            assertTrue(mode.converged(), "the refit of " + assessment.lastYear());
            Map<String, Double> ours = Estimates.headline(assessment, mode.values());
            b0 = Math.max(b0, Math.abs(ours.get("b0") / number(tmb, "b0") - 1));
            status = Math.max(status, Math.abs(ours.get("status") / number(tmb, "status") - 1));
        }
        Objective objective = new Objective(peer);
        double total = objective.evaluate(objective.start(), new double[objective.start().length]);
        return List.of(
                Figure.of("Objective at the starting values", "6,905.045877", total - constants(peer), within(1e-5)),
                Figure.of(
                        "Largest difference in B0 over " + modes.size() + " assessments (%)",
                        "0.000",
                        100 * b0,
                        within(0.1)),
                Figure.of("Likewise in status (%)", "0.000", 100 * status, within(0.1)));
    }

    /** The terms that we keep, as Casal2 does, and that the TMB model drops. None depends on a parameter. */
    private static double constants(Assessment peer) {
        double sum = peer.model().yearClasses().parameters().size() * YEAR_CLASS_SIGMA * YEAR_CLASS_SIGMA / 2;
        for (IndexPoint point : peer.observations().points()) {
            sum += Math.log(Math.log1p(point.cv() * point.cv())) / 2;
        }
        for (Sample sample : peer.observations().samples()) {
            sum += DoubleStream.of(sample.proportions())
                            .map(share -> Gamma.logGamma(sample.size(0) * share + 1))
                            .sum()
                    - Gamma.logGamma(sample.size(0) + 1);
        }
        return sum;
    }
}
