package dev.gridwright.adp.model;

import dev.gridwright.system.Require;
import org.jspecify.annotations.Nullable;

/**
 * What a facility has, and how that changes over the years.
 *
 * @param existing in MW, or in MWh for a reservoir; infinite for no limit
 * @param remainingYears after which what exists retires
 * @param lossProbability of losing {@code lossShare} of the capacity for good, at each turn of the year: R̂ in (4)
 */
public record Capacity(
        double existing, int remainingYears, @Nullable Expansion expansion, double lossProbability, double lossShare) {
    public static final Capacity UNLIMITED = fixed(Double.POSITIVE_INFINITY);

    public Capacity {
        Require.that(existing >= 0, "existing capacity must be at least 0", existing);
        Require.that(expansion == null || Double.isFinite(existing), "capacity that grows must be finite", existing);
        Require.that(lossProbability >= 0 && lossProbability <= 1, "a probability is from 0 to 1", lossProbability);
        Require.that(lossShare >= 0 && lossShare <= 1, "a share is from 0 to 1", lossShare);
    }

    public static Capacity fixed(double amount) {
        return new Capacity(amount, Integer.MAX_VALUE, null, 0, 0);
    }

    /** The most that there can ever be. */
    public double most() {
        return expansion == null ? existing : Math.max(existing, expansion.max());
    }
}
