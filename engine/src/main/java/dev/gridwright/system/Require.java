package dev.gridwright.system;

/** Argument checks that state the rule and the bad value. NaN fails all of them. No part of the supported interface. */
public final class Require {
    private Require() {}

    public static void that(boolean holds, String rule, Object value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", but got " + value);
        }
    }

    public static void nonNegative(String name, double value) {
        that(value >= 0 && Double.isFinite(value), name + " must be finite and at least 0", value);
    }

    public static void positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), name + " must be finite and above 0", value);
    }
}
