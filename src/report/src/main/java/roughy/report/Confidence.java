package roughy.report;

/** The chances that Monte Carlo error may put an interval's lower limit too high, and its upper limit too low. */
record Confidence(double lowerTail, double upperTail) {
    static Confidence of(double level) {
        return new Confidence((1 - level) / 2, (1 - level) / 2);
    }

    /**
     * For the lowest of several values. To pass, all must pass, so chance gains nothing there; but any one may fail by
     * chance, so that tail is shared out (Bonferroni).
     */
    Confidence forLowestOf(int values) {
        return new Confidence(lowerTail, upperTail / values);
    }

    Confidence forHighestOf(int values) {
        return new Confidence(lowerTail / values, upperTail);
    }

    /** The fewest replicates that can show a probability to be at least this, when none of them fails. */
    long replicatesToShow(double probability) {
        return (long) Math.ceil(Math.log(lowerTail) / Math.log(probability));
    }
}
