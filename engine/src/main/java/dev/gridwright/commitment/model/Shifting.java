package dev.gridwright.commitment.model;

import dev.gridwright.system.Require;

/**
 * Demand that can wait.
 *
 * @param maxMw the most that is deferred in an hour, and the most that is given back
 * @param hours H: the longest wait
 */
public record Shifting(double maxMw, int hours, double costPerMwh) {
    public Shifting {
        Require.nonNegative("the demand that can be shifted", maxMw);
        Require.positive("the hours by which demand can be shifted", hours);
        Require.nonNegative("the cost of shifting", costPerMwh);
    }
}
