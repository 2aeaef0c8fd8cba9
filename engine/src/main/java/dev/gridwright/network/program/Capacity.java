package dev.gridwright.network.program;

/**
 * A limit that is linear in one investment decision.
 *
 * @param choice the decision's place in a plan, or {@link #NONE}
 */
public record Capacity(double base, double perStep, int choice) {
    static final int NONE = -1;

    static Capacity of(double fixed) {
        return new Capacity(fixed, 0, NONE);
    }

    public boolean isChosen() {
        return choice != NONE && perStep != 0;
    }

    public double in(double[] plan) {
        return isChosen() ? Math.max(0, base + perStep * plan[choice]) : base;
    }

    Capacity times(double factor) {
        return new Capacity(base * factor, perStep * factor, choice);
    }

    /** One less this. */
    Capacity complement() {
        return new Capacity(1 - base, -perStep, choice);
    }
}
