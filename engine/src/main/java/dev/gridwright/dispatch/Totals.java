package dev.gridwright.dispatch;

import java.util.List;

/**
 * Sums over the counted hours of one partition.
 *
 * @param technologies in the system's order
 * @param shortfalls the loss-of-load events, in order
 * @param fallbackHours hours that the kernel handed to a general solver
 * @param seconds the time that the simulation took
 */
public record Totals(
        List<TechnologyTotals> technologies,
        double loadMwh,
        double unservedMwh,
        double dumpedMwh,
        List<Shortfall> shortfalls,
        int fallbackHours,
        double seconds) {
    /** Hours with unserved energy. */
    public int shortageHours() {
        return shortfalls.stream().mapToInt(Shortfall::hours).sum();
    }
}
