package roughy.cli;

import java.io.PrintWriter;

/** Reports each tenth of a job as it is done. */
final class Tenths {
    private final PrintWriter to;
    private final long total;
    private long done;

    Tenths(PrintWriter to, String job, long total) {
        this.to = to;
        this.total = total;
        to.print(job + ":");
        to.flush();
    }

    synchronized void advance(int steps) {
        long before = 10 * done / total;
        done += steps;
        if (10 * done / total > before) {
            to.print(" " + 10 * (10 * done / total) + (done == total ? "%" + System.lineSeparator() : "%"));
            to.flush();
        }
    }
}
