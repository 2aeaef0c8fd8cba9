package dev.gridwright.solver;

/**
 * When a search over whole numbers stops.
 *
 * @param gap the share of the best cost by which the lower bound may fall short of it
 * @param seconds of wall time; infinite for no limit
 */
public record Limits(double gap, double seconds) {
    /** To the optimum, however long that takes. */
    public static final Limits NONE = new Limits(0, Double.POSITIVE_INFINITY);

    public Limits {
        if (!(gap >= 0) || !(seconds >= 0)) {
            throw new IllegalArgumentException("A gap and a time limit cannot be negative: " + gap + ", " + seconds);
        }
    }

    /** What is left of the limits, if the work began at this reading of {@link System#nanoTime}. */
    public Limits leftSince(long startNanos) {
        return new Limits(gap, Math.max(0, seconds - (System.nanoTime() - startNanos) / 1e9));
    }

    /** The share of a cost by which a lower bound falls short of it: 0 if they meet, even at a cost of 0. */
    public static double gapBetween(double cost, double lowerBound) {
        if (lowerBound >= cost) {
            return 0;
        }
        return Double.isFinite(cost) ? (cost - lowerBound) / Math.abs(cost) : Double.POSITIVE_INFINITY;
    }
}
