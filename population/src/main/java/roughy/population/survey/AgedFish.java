package roughy.population.survey;

import java.io.Serializable;
import roughy.population.Sex;

/**
 * The length of one fish of known age, scored by the stock's variation in length at age.
 *
 * @param sex {@code BOTH} only in a one-sex model
 * @param weight how many fish it counts for in the likelihood
 */
public record AgedFish(int year, Sex sex, int age, double length, double weight) implements Serializable {}
