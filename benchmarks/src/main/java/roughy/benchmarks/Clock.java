package roughy.benchmarks;

/** The processor time of the whole process, so that garbage collection and the JIT compiler are counted. */
final class Clock {
    private Clock() {}

    static double cpuMilliseconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
    }

    static double cpuOf(Runnable work) {
        double start = cpuMilliseconds();
        work.run();
        return cpuMilliseconds() - start;
    }

    /** The mean time of a piece of work, once it has run for as long again. The clock ticks only every 10 ms. */
    static double warmCpuOf(double milliseconds, Runnable work) {
        repeat(milliseconds, work);
        return repeat(milliseconds, work);
    }

    private static double repeat(double milliseconds, Runnable work) {
        double start = cpuMilliseconds();
        long end = System.nanoTime() + (long) (milliseconds * 1e6);
        int count = 0;
        for (; count == 0 || System.nanoTime() < end; count++) {
            work.run();
        }
        return (cpuMilliseconds() - start) / count;
    }

    /** In the form that {@link Launches} reads. */
    static void report(String name, double value) {
        System.out.println(name + "=" + value);
    }
}
