package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Technology;
import java.util.List;

/**
 * A store as the lookahead sees it.
 *
 * @param technology its place in the system's list
 * @param chargePricePerMwh its charge cost, and a surcharge that keeps it from burning energy for a credit
 * @param endValuePerMwh of energy left after the lookahead's last hour: one value for each of as many equal slices of
 *     the store, falling from the bottom slice to the top. Empty if it has none.
 */
public record Store(int technology, Technology.Storage plant, double chargePricePerMwh, List<Double> endValuePerMwh) {
    public double sliceMwh() {
        return plant.capacity() / endValuePerMwh.size();
    }
}
