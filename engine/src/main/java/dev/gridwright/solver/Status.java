package dev.gridwright.solver;

import java.util.Locale;

/** Why a search over whole numbers ended. */
public enum Status {
    /** The gap that was asked for is proven. */
    OPTIMAL,
    TIME_LIMIT,
    /** Round-off stopped all progress before the gap was proven. */
    STALLED;

    /** As {@code summary.json} spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
