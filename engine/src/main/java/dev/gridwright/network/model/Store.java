package dev.gridwright.network.model;

import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.Sizing;
import org.jspecify.annotations.Nullable;

/**
 * Storage at one bus.
 *
 * @param technology its efficiencies and running costs
 * @param energy in MWh
 * @param power in MW at the grid, each way; null if the technology's hours tie it to the energy
 */
public record Store(
        String name,
        Technology.Storage technology,
        int bus,
        Sizing energy,
        @Nullable Sizing power) {
    public boolean canGrow() {
        return energy.canGrow() || (power != null && power.canGrow());
    }
}
