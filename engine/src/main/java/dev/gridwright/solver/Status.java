package dev.gridwright.solver;

import java.util.Locale;

/** Why a search over whole numbers ended. */
public enum Status {
    /** The gap that was asked for is proven. */
    OPTIMAL,
    TIME_LIMIT;

    /** As {@code summary.json} spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
