package dev.gridwright.runs;

/** Wall time since it was made, or since its last lap. */
public final class Stopwatch {
    private long startNanos = System.nanoTime();

    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    /** The seconds so far. It then starts again. */
    public double lap() {
        double seconds = seconds();
        startNanos = System.nanoTime();
        return seconds;
    }

    /** The least seconds that the work takes, of as many tries as fit the given time. The first are slow, until the code is compiled. */
    public static double fastest(Runnable work, double forSeconds) {
        Stopwatch all = new Stopwatch();
        Stopwatch each = new Stopwatch();
        double fastest = Double.POSITIVE_INFINITY;
        do {
            work.run();
            fastest = Math.min(fastest, each.lap());
        } while (all.seconds() < forSeconds);
        return fastest;
    }
}
