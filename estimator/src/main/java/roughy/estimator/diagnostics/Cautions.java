package roughy.estimator.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import roughy.estimator.Assessment;
import roughy.estimator.Estimated;
import roughy.estimator.Estimates;
import roughy.estimator.Objective;
import roughy.estimator.Prior;
import roughy.estimator.mode.Mode;
import roughy.estimator.mode.RivalModes;
import roughy.population.ParameterNames;
import roughy.population.Require;
import roughy.population.recruitment.YearClasses;

/** What a user should be told of a fit, in plain words. */
public final class Cautions {
    static final String UNDEFINED =
            "the objective is undefined at the starting values; 'roughy fit --evaluate' shows" + " in which component";

    static final String NOT_STANDARDISED = " standardise_to has moved back past standardise_from, so the year classes"
            + " are not divided by their mean, and B0 means something else. Give an earlier standardise_from.";

    /** Well above the 1.1 that is usual for roughy recruitment. */
    private static final double LOOSE_SIGMA = 2;

    private static final int MOST_LISTED = 6;

    /** Of the search for other modes. */
    private static final int STARTS = 5;

    private Cautions() {}

    /** The assessment's objective, which is refused if it is undefined at the starting values. */
    public static Objective startable(Assessment assessment) {
        Objective objective = new Objective(assessment);
        double[] start = objective.start();
        Require.that(Double.isFinite(objective.evaluate(start, new double[start.length])), UNDEFINED);
        return objective;
    }

    /** The mode, which is refused if the objective is undefined where the search starts. */
    public static Mode modeOf(Objective objective) {
        Mode mode = Mode.find(objective);
        Require.that(Double.isFinite(mode.objective()), UNDEFINED);
        return mode;
    }

    /** Nothing if the fit converged. */
    private static List<String> notConverged(Mode mode) {
        return mode.converged()
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The fit did not converge (its largest gradient is %.3g, and should be at most %s), so these"
                                + " may not be the best estimates. Try other starting values, or 'roughy jitter'."
                                + " If some year's catch is near max_rate, and the timing is not baranov, give"
                                + " catch_penalty a smoothing of 0.05.",
                        mode.largestGradient(),
                        Mode.TOLERANCE));
    }

    /** All that is doubtful about a mode. */
    public static List<String> of(Objective objective, Mode mode) {
        List<String> onBounds = onBounds(objective, mode);
        return ofMode(objective, mode, onBounds, new DeltaMethod(objective, mode.point(), onBounds).isValid());
    }

    static List<String> ofMode(Objective objective, Mode mode, List<String> onBounds, boolean positiveDefinite) {
        List<String> warnings = new ArrayList<>(notConverged(mode));
        if (!positiveDefinite) {
            warnings.add("The Hessian is not positive definite, so there are no standard errors. The data and priors"
                    + " do not settle every parameter: fix one, or give it a prior.");
        }
        if (!onBounds.isEmpty()) {
            warnings.add("Estimated on a bound: " + listed(onBounds) + ". The bound, not the data, sets such a value,"
                    + " and the standard errors take it as known.");
        }
        warnings.addAll(UntakenCatch.warnings(objective.assessment(), List.of(mode.values())));
        warnings.addAll(otherModes(objective, mode));
        warnings.addAll(ofEarlierYear(objective.assessment()));
        if (objective.estimateNames().isEmpty()) {
            warnings.add("No parameter is estimated, so these are the stated values, and the data have no say in them."
                    + " Give b0 or r0 a prior to estimate it.");
        }
        if (mode.coordinates().contains(ParameterNames.SIGMA_R)
                && objective.assessment().model().yearClasses().form() == YearClasses.Form.LOGNORMAL
                && objective.assessment().unknowns().yearClasses() != null) {
            warnings.add("sigma_r is estimated along with the deviations, and the mode of such a model puts it too low."
                    + " Fix it, or base advice on the posterior.");
        }
        if (hasLooseYearClasses(objective.assessment())) {
            warnings.add("The prior on year classes is nearly flat, and with such a prior the mode can lie far from the"
                    + " posterior. Base advice on the posterior.");
        }
        return warnings;
    }

    private static List<String> otherModes(Objective objective, Mode mode) {
        Assessment assessment = objective.assessment();
        if (!mode.converged()
                || !RivalModes.isNearCap(Estimates.stock(assessment, mode.values()), assessment.lastYear())) {
            return List.of();
        }
        RivalModes search = RivalModes.search(objective, mode, List.of(), STARTS);
        boolean beaten = search.best().objective() < mode.objective();
        return !beaten && !search.isDoubtful()
                ? List.of()
                : List.of("Some catch is at or near max_rate, and from other starting values the fit ends at "
                        + (beaten ? "a better mode, so this is only a local one" : "another mode that is about as good")
                        + ". 'roughy jitter' lists the modes. Base advice on the posterior.");
    }

    private static boolean hasLooseYearClasses(Assessment assessment) {
        Estimated window = assessment.unknowns().yearClasses();
        return window != null
                && assessment.model().yearClasses().form() == YearClasses.Form.HAIST
                && (window.prior() instanceof Prior.LogNormal lognormal
                        ? lognormal.sigma() >= LOOSE_SIGMA
                        : window.prior() instanceof Prior.Uniform || window.prior() instanceof Prior.UniformLog);
    }

    static List<String> onBounds(Objective objective, Mode mode) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < mode.point().length; i++) {
            String name = mode.coordinates().get(i);
            Estimated setting = objective.space().setting(i);
            double value = mode.values().get(name);
            if (isOn(value, setting.lower())
                    || isOn(value, setting.upper())
                    || (setting.lower() == 0 && value < 1e-3 && fallsTowardZero(objective, mode, i))) {
                names.add(name);
            }
        }
        return names;
    }

    private static boolean isOn(double value, double bound) {
        return Double.isFinite(bound) && Math.abs(value - bound) <= 1e-4 * Math.abs(bound);
    }

    /** A catchability can be tiny and yet well away from 0, so nearness alone does not tell. */
    private static boolean fallsTowardZero(Objective objective, Mode mode, int coordinate) {
        double[] nearer = mode.point().clone();
        nearer[coordinate] -= 5;
        return objective.evaluate(nearer, new double[nearer.length]) <= mode.objective() + 1e-6;
    }

    /** Of what an earlier last year has done to an assessment. */
    public static List<String> ofEarlierYear(Assessment assessment) {
        List<String> warnings = new ArrayList<>();
        if (assessment.catches().lastYear() > assessment.lastYear()) {
            warnings.add("A prior is on the stock in " + assessment.lastPriorYear() + ", so this assessment to "
                    + assessment.lastYear() + " knows of later years, and keeps their catches. For one without"
                    + " hindsight, use a variant with 'quantity_priors: []'.");
        }
        if (hasLostStandardising(assessment)) {
            warnings.add("In this assessment to " + assessment.lastYear() + NOT_STANDARDISED);
        }
        return warnings;
    }

    static boolean hasLostStandardising(Assessment assessment) {
        YearClasses window = assessment.model().yearClasses();
        return window.standardised()
                && window.firstYear() <= window.lastYear()
                && window.standardiseTo() < window.standardiseFrom();
    }

    /** Names for a warning, cut short if there are many. */
    public static String listed(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }
}
