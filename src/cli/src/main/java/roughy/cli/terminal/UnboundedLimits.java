package roughy.cli.terminal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roughy.estimator.Assessment;
import roughy.estimator.diagnostics.Band;
import roughy.estimator.diagnostics.Cautions;
import roughy.estimator.diagnostics.Findings;

/** Limits that mean nothing. On the log scale, the delta method turns a quantity that the data hardly touch into a limit such as 1e66. */
public final class UnboundedLimits {
    private static final int MOST_TIMES_ESTIMATE = 100;

    private UnboundedLimits() {}

    /** The tables keep their numbers, which scripts may read. */
    public static Findings warnedOf(Findings findings, Assessment assessment) {
        // Under their usual, nearly flat prior these really are so wide, and that prior has a warning of its own.
        Set<String> exempt = new HashSet<>(assessment.model().yearClasses().parameters());
        exempt.addAll(List.of("recruits", "year_class_strength"));
        Predicate<Band> unbounded = band -> !exempt.contains(band.name()) && isUnbounded(band);
        List<String> names = Stream.concat(
                        findings.estimates().stream().filter(unbounded).map(Band::name),
                        findings.series().stream().filter(unbounded).map(UnboundedLimits::seriesName))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return findings;
        }
        List<String> warnings = new ArrayList<>(findings.warnings());
        warnings.add(
                "The limits of " + Cautions.listed(names)
                        + " are in effect unbounded, as the upper is over " + MOST_TIMES_ESTIMATE
                        + " times the estimate. The data and priors hardly settle these, so do not rely on their estimates. 'roughy sample' gives the posterior's limits.");
        return new Findings(
                findings.estimates(),
                findings.objective(),
                findings.series(),
                findings.ogives(),
                findings.fits(),
                warnings);
    }

    /** A quantity that can be negative may lie near 0 and yet be well known. */
    static boolean isUnbounded(Band band) {
        return band.lower() >= 0 && band.upper() > MOST_TIMES_ESTIMATE * band.estimate();
    }

    private static String seriesName(Band band) {
        return band.group().equals("stock") ? band.name() : band.name() + "[" + band.group() + "]";
    }
}
