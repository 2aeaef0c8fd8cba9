package dev.gridwright.network.model;

import dev.gridwright.system.Investment;
import dev.gridwright.system.Require;

/**
 * How large one asset is or may become: in MW, in MWh, or in circuits for a line.
 *
 * @param unitSize the block in which it is built, or 0 if any amount may be
 */
public record Size(Investment investment, double unitSize) {
    /** Keeps 0.3 / 0.1 from counting as two blocks. */
    private static final double ROUND_OFF = 1e-9;

    public Size {
        Require.nonNegative("a unit size", unitSize);
        Require.nonNegative("the most capacity", investment.max());
    }

    public static Size fixed(double capacity) {
        return new Size(new Investment(0, capacity, 0, capacity), 0);
    }

    /** Up to {@code most}, where nothing stands yet. */
    public static Size upTo(double most, double unitSize, double yearlyCostPerUnit) {
        return new Size(new Investment(yearlyCostPerUnit, 0, 0, most), unitSize);
    }

    public double existing() {
        return investment.existing();
    }

    public boolean isWhole() {
        return unitSize > 0;
    }

    /** What one unit of the decision adds. */
    public double step() {
        return isWhole() ? unitSize : 1;
    }

    public double fewestSteps() {
        double steps = (investment.lowestCapacity() - existing()) / step();
        return isWhole() ? Math.max(0, Math.ceil(steps - ROUND_OFF)) : steps;
    }

    public double mostSteps() {
        double steps = (investment.max() - existing()) / step();
        return isWhole() ? Math.floor(steps + ROUND_OFF) : steps;
    }

    public boolean canGrow() {
        return mostSteps() > 0;
    }
}
