package dev.gridwright.adp.model;

import dev.gridwright.system.Require;

/**
 * The terms on which capacity is bought. A unit is a MW, or a MWh for a reservoir.
 *
 * @param yearlyCostPerUnit paid in each year of the unit's life that lies within the horizon, even once it is lost
 * @param min the least total capacity, in the years that an order can reach
 * @param max the most total capacity; may be infinite
 */
public record Expansion(double yearlyCostPerUnit, int leadYears, int lifetimeYears, double min, double max) {
    public Expansion {
        Require.nonNegative("a yearly cost", yearlyCostPerUnit);
        Require.nonNegative("a lead time", leadYears);
        Require.positive("a lifetime", lifetimeYears);
        Require.nonNegative("the least capacity", min);
        Require.that(max >= min, "the most capacity must cover the least", max);
    }

    /** The first year without a unit that arrives in the given one, or the horizon's end. */
    public int retirement(int arrival, Horizon horizon) {
        return (int) Math.min(horizon.years(), (long) arrival + lifetimeYears);
    }

    /** All payments for a unit that arrives in the given year, in dollars of the first year. */
    public double presentCost(int arrival, Horizon horizon) {
        return yearlyCostPerUnit * horizon.presentValue(arrival, retirement(arrival, horizon));
    }
}
