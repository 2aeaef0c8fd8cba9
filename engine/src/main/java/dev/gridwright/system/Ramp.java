package dev.gridwright.system;

/** The largest rise and fall from one hour to the next, as shares of capacity. A share of 1 is no limit. */
public record Ramp(double upShare, double downShare) {
    public static final Ramp UNLIMITED = new Ramp(1, 1);

    public Ramp {
        Require.that(upShare >= 0 && upShare <= 1, "a ramp up must lie within 0 and 1", upShare);
        Require.that(downShare >= 0 && downShare <= 1, "a ramp down must lie within 0 and 1", downShare);
    }

    public boolean limits() {
        return upShare < 1 || downShare < 1;
    }
}
