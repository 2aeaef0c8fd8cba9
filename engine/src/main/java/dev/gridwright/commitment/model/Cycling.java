package dev.gridwright.commitment.model;

import dev.gridwright.system.Ramp;
import dev.gridwright.system.Require;

/**
 * What it takes to switch a thermal unit on and off, and to move its output.
 *
 * @param minOutputShare the least output while on line, as a share of the unit's size
 * @param mustRun whether it is on line in every hour, once built
 */
public record Cycling(
        double minOutputShare, double startCostPerMw, int minUpHours, int minDownHours, boolean mustRun, Ramp ramp) {
    public static final Cycling FREE = new Cycling(0, 0, 1, 1, false, Ramp.UNLIMITED);

    public Cycling {
        Require.that(minOutputShare >= 0 && minOutputShare <= 1, "a minimum output must be a share", minOutputShare);
        Require.nonNegative("a start cost", startCostPerMw);
        Require.positive("a minimum up time", minUpHours);
        Require.positive("a minimum down time", minDownHours);
    }

    /** Whether a unit needs more than an hour to cross its range. */
    public boolean rampsBind() {
        return Math.min(ramp.upShare(), ramp.downShare()) < 1 - minOutputShare;
    }

    Cycling without(Family family) {
        boolean all = family == Family.COMMITMENT;
        boolean times = all || family == Family.MIN_TIMES;
        return new Cycling(
                all || family == Family.MIN_OUTPUT ? 0 : minOutputShare,
                all || family == Family.START_COSTS ? 0 : startCostPerMw,
                times ? 1 : minUpHours,
                times ? 1 : minDownHours,
                mustRun && !all && family != Family.MUST_RUN,
                family == Family.RAMPS ? Ramp.UNLIMITED : ramp);
    }
}
