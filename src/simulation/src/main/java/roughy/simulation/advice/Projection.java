package roughy.simulation.advice;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import roughy.estimator.diagnostics.Scope;
import roughy.estimator.diagnostics.Spread;
import roughy.population.Require;

/** The replicates of a projection, from the assessment's last year to the final year. */
public final class Projection {
    /** The scope of the chance that all features are above a threshold at once. */
    public static final String EVERY_FEATURE = "every_feature";

    private final int lastAssessed;
    private final List<String> scopes;
    private final List<Path> paths;

    /** One scope in one replicate. */
    record Course(double b0, double preFishery, double[] biomass, double[] removals) {
        boolean isAbove(Threshold threshold, int step) {
            double reference =
                    switch (threshold.reference()) {
                        case B0 -> b0;
                        case PRE_FISHERY -> preFishery;
                        case CURRENT -> biomass[0];
                    };
            return biomass[step] > threshold.share() * reference;
        }
    }

    /** One replicate, by scope, and whether it ever failed to give its limit. */
    record Path(List<Course> courses, double[] limits, boolean fellShort) {}

    /**
     * @param above in the year
     * @param throughout in every projected year up to and including it
     */
    public record Chance(double above, double throughout, int replicates) {
        /** The Monte Carlo error of {@code above}. */
        public double error() {
            return Math.sqrt(above * (1 - above) / replicates);
        }
    }

    Projection(int lastAssessed, List<Scope> scopes, List<Path> paths) {
        this.lastAssessed = lastAssessed;
        this.scopes = scopes.stream().map(Scope::name).toList();
        this.paths = paths;
    }

    public int lastAssessed() {
        return lastAssessed;
    }

    public int finalYear() {
        return lastAssessed + paths.get(0).limits().length - 1;
    }

    /** The stock, and then its features if it has several. */
    public List<String> scopes() {
        return scopes;
    }

    /** Those, and {@link #EVERY_FEATURE} if there are features. */
    public List<String> scopesOfChances() {
        return scopes.size() == 1
                ? scopes
                : Stream.concat(scopes.stream(), Stream.of(EVERY_FEATURE)).toList();
    }

    public Spread biomass(String scope, int year) {
        return spread(scope, course -> course.biomass()[year - lastAssessed]);
    }

    public Spread status(String scope, int year) {
        return spread(scope, course -> course.biomass()[year - lastAssessed] / course.b0());
    }

    /** All that is taken, any overrun included. */
    public Spread removals(String scope, int year) {
        return spread(scope, course -> course.removals()[year - lastAssessed]);
    }

    /** Each replicate's mean over the projected years. */
    public Spread meanRemovals(String scope) {
        return spread(scope, course -> StatUtils.mean(course.removals(), 1, course.removals().length - 1));
    }

    /** The stock's limit in a projected year. */
    public Spread limit(int year) {
        return Spread.of(paths.stream()
                .mapToDouble(path -> path.limits()[year - lastAssessed])
                .toArray());
    }

    /** The share of replicates in which the limit could not be taken in some year. */
    public double shareFallingShort() {
        return share(Path::fellShort);
    }

    public Chance chance(Threshold threshold, String scope, int year) {
        boolean every = !scopes.contains(scope) && scope.equals(EVERY_FEATURE);
        int from = every ? 1 : position(scope);
        int to = every ? scopes.size() : from + 1;
        int last = year - lastAssessed;
        BiPredicate<Path, Integer> above = (path, step) ->
                path.courses().subList(from, to).stream().allMatch(course -> course.isAbove(threshold, step));
        return new Chance(
                share(path -> above.test(path, last)),
                share(path -> IntStream.rangeClosed(Math.min(1, last), last).allMatch(step -> above.test(path, step))),
                paths.size());
    }

    private double share(Predicate<Path> holds) {
        return (double) paths.stream().filter(holds).count() / paths.size();
    }

    private Spread spread(String scope, ToDoubleFunction<Course> quantity) {
        int position = position(scope);
        return Spread.of(paths.stream()
                .map(path -> path.courses().get(position))
                .mapToDouble(quantity)
                .toArray());
    }

    private int position(String scope) {
        Require.that(scopes.contains(scope), "there is no scope named '" + scope + "'");
        return scopes.indexOf(scope);
    }
}
