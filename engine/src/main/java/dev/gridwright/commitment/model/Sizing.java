package dev.gridwright.commitment.model;

import dev.gridwright.system.Investment;
import dev.gridwright.system.Require;

/**
 * How large something is, or may be made.
 *
 * @param unitSize what is added to the existing capacity comes in whole units of this size; 0 for any amount
 */
public record Sizing(Investment investment, double unitSize) {
    private static final double ROUND_OFF = 1e-9;

    public Sizing {
        Require.nonNegative("a unit size", unitSize);
    }

    public static Sizing given(double capacity, double unitSize) {
        return new Sizing(new Investment(0, capacity, 0, capacity), unitSize);
    }

    public boolean isChosen() {
        return investment.lowestCapacity() < investment.max();
    }

    public boolean isWhole() {
        return unitSize > 0;
    }

    /** The size of a unit, where what is divisible counts in units of 1. */
    public double step() {
        return isWhole() ? unitSize : 1;
    }

    public double leastNewUnits() {
        double units = (investment.lowestCapacity() - investment.existing()) / step();
        return isWhole() ? Math.max(0, Math.ceil(units - ROUND_OFF)) : units;
    }

    public double mostNewUnits() {
        double units = (investment.max() - investment.existing()) / step();
        return isWhole() ? Math.floor(units + ROUND_OFF) : units;
    }

    /** The capacity nearest to this one that can be built. */
    public double nearest(double capacity) {
        double units = (capacity - investment.existing()) / step();
        units = Math.max(leastNewUnits(), Math.min(mostNewUnits(), isWhole() ? Math.rint(units) : units));
        return investment.existing() + units * step();
    }

    /** No longer a decision, but still paid for. */
    public Sizing fixedAt(double capacity) {
        double existing = Math.min(investment.existing(), capacity);
        return new Sizing(new Investment(investment.yearlyCostPerUnit(), existing, capacity, capacity), unitSize);
    }
}
