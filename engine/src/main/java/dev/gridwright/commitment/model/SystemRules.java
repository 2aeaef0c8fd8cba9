package dev.gridwright.commitment.model;

import dev.gridwright.system.Policy;
import dev.gridwright.system.Require;
import org.jspecify.annotations.Nullable;

/**
 * What holds for the whole system.
 *
 * @param co2CapTonnes for a year; infinite for none
 * @param curtails whether wind and solar may give less than they could
 * @param wraps false if the series starts from a given state, and is not a cycle
 */
public record SystemRules(
        double lostLoadCostPerMwh,
        Policy policy,
        double co2CapTonnes,
        boolean curtails,
        @Nullable Reserves reserves,
        @Nullable Shifting shifting,
        boolean wraps) {
    public SystemRules {
        Require.positive("the value of lost load", lostLoadCostPerMwh);
        Require.that(co2CapTonnes >= 0, "a cap must be at least 0", co2CapTonnes);
    }

    public boolean hasCap() {
        return Double.isFinite(co2CapTonnes);
    }

    /** Where a plan is fixed and a reserve cannot be held, it costs more than shedding load to hold it would. */
    public double shortfallCostPerMwh() {
        return 2 * lostLoadCostPerMwh;
    }

    public SystemRules withCap(double tonnes) {
        return new SystemRules(lostLoadCostPerMwh, policy, tonnes, curtails, reserves, shifting, wraps);
    }

    SystemRules without(Family family) {
        return new SystemRules(
                lostLoadCostPerMwh,
                policy,
                family == Family.CO2_CAP ? Double.POSITIVE_INFINITY : co2CapTonnes,
                curtails || family == Family.CURTAILMENT_BAN,
                family == Family.RESERVES ? null : reserves,
                family == Family.SHIFTING ? null : shifting,
                wraps);
    }
}
