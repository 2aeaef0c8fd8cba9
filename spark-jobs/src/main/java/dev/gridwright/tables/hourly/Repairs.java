package dev.gridwright.tables.hourly;

/**
 * The mending that the user allows.
 *
 * @param maxGapHours the longest stretch that is interpolated
 */
public record Repairs(Gaps gaps, double maxGapHours, Repeats repeats, Spikes spikes, Negatives negatives) {
    public static final Repairs NONE = new Repairs(Gaps.ERROR, 6, Repeats.ERROR, Spikes.ERROR, Negatives.ERROR);

    public enum Gaps {
        ERROR,
        INTERPOLATE
    }

    /** What becomes of several values for one time. */
    public enum Repeats {
        ERROR,
        FIRST,
        LAST,
        MEAN,
        SUM
    }

    public enum Spikes {
        ERROR,
        INTERPOLATE,
        KEEP
    }

    public enum Negatives {
        ERROR,
        ZERO
    }
}
