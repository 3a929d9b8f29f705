package roughy.estimator.diagnostics;

/**
 * One point of a curve, with its 95% limits. What is not known is NaN.
 *
 * @param group a series' scope, or whether an ogive goes by age or length
 * @param x the year, age or length
 */
public record Band(
        String name, String group, double x, double estimate, double lower, double upper, double standardError) {
    Band with(double centre, double low, double high, double error) {
        return new Band(name, group, x, centre, low, high, error);
    }
}
