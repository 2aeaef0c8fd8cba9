package dev.gridwright.dispatch;

import java.util.List;

/**
 * Sums over the counted hours of one partition.
 *
 * @param technologies in the system's order
 * @param shortageHours hours with unserved energy
 * @param fallbackHours hours that the kernel handed to a general solver
 * @param seconds the time that the simulation took
 */
public record Totals(
        List<TechnologyTotals> technologies,
        double loadMwh,
        double unservedMwh,
        double dumpedMwh,
        int shortageHours,
        int fallbackHours,
        double seconds) {}
