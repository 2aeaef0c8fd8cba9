package dev.gridwright.adp.model;

import dev.gridwright.system.Require;

/** One sector's use of one node: {@code scale} times a signal, in MW. */
public record Demand(String name, String node, String signal, double scale, double unservedCostPerMwh) {
    public Demand {
        Require.nonNegative("the scale of " + name, scale);
        Require.nonNegative("the unserved cost of " + name, unservedCostPerMwh);
    }
}
