package roughy.population;

/** In a one-sex model, each of {@code FEMALE} and {@code MALE} is half of the fish. */
public enum Sex {
    BOTH,
    FEMALE,
    MALE
}
