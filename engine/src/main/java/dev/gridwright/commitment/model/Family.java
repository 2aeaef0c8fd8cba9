package dev.gridwright.commitment.model;

import java.util.Locale;

/** The parts of the model that can be switched off. */
public enum Family {
    /** The next four together. */
    COMMITMENT,
    START_COSTS,
    MIN_OUTPUT,
    MIN_TIMES,
    MUST_RUN,
    RAMPS,
    RESERVES,
    CO2_CAP,
    CURTAILMENT_BAN,
    /** The stores without inflow. */
    STORAGE,
    /** The stores with inflow. */
    HYDRO,
    SHIFTING;

    /** Whether it is a means that lowers the cost, and not a constraint that raises it. */
    public boolean isFlexibility() {
        return this == STORAGE || this == HYDRO || this == SHIFTING;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
