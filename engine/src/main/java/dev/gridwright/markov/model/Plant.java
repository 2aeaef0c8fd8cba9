package dev.gridwright.markov.model;

import dev.gridwright.system.Emissions;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A technology, in its part.
 *
 * @param capacityFactor the mean output of a MW, for plant that is not dispatched
 * @param expansion null if no more can be built
 */
public record Plant(
        String name,
        Role role,
        double existingMw,
        double capacityFactor,
        Ramp ramp,
        List<Band> bands,
        @Nullable Expansion expansion) {
    public enum Role {
        /** Variable output that a node may scale. */
        WIND,
        VARIABLE,
        BASELOAD,
        /** Set before the period's demand is seen. */
        RAMPING,
        /** Follows demand. */
        PEAKING;

        public boolean isDispatched() {
            return this == RAMPING || this == PEAKING;
        }
    }

    /**
     * A share of capacity at one price.
     *
     * @param fuelPerMwh the part of the price that follows a node's fuel price
     */
    public record Band(double capacityShare, double pricePerMwh, double fuelPerMwh, Emissions emissionsPerMwh) {
        public double pricePerMwh(Outlook outlook) {
            return pricePerMwh + (outlook.fuelFactor() - 1) * fuelPerMwh;
        }
    }

    /**
     * New capacity, in whole units. The limits are on all that is built along one path of the tree.
     *
     * @param leadStages how many stages after its order a unit first serves
     */
    public record Expansion(double unitMw, int minUnits, int maxUnits, double yearlyCostPerMw, int leadStages) {
        public Expansion {
            Require.positive("a unit's size", unitMw);
            Require.that(
                    minUnits >= 0 && minUnits <= maxUnits, "the least units must lie within 0 and the most", minUnits);
        }

        public double yearlyCostPerUnit() {
            return unitMw * yearlyCostPerMw;
        }
    }

    public Plant with(Expansion more) {
        return new Plant(name, role, existingMw, capacityFactor, ramp, bands, more);
    }

    public double existingMw(Outlook outlook) {
        return role == Role.WIND ? existingMw * outlook.windFactor() : existingMw;
    }

    public int mostUnits() {
        return expansion == null ? 0 : expansion.maxUnits;
    }

    public double newMw(int units) {
        return expansion == null ? 0 : units * expansion.unitMw;
    }

    public double largestMw() {
        return existingMw + newMw(mostUnits());
    }
}
