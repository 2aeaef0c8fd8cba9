package dev.gridwright.network.model;

import dev.gridwright.system.Band;
import dev.gridwright.system.Require;
import dev.gridwright.system.planning.Sizing;
import java.util.List;

/**
 * A plant at one bus.
 *
 * @param minimumMw what it must give in every hour, as far as its profile allows. It fills the bands in their order.
 * @param profile the series that gives its most output as a share of its size, or {@link Weather#FLAT}
 * @param renewable whether its output counts toward the standard
 * @param fixedCostPerYear of what exists, whether it runs or not
 */
public record Generator(
        String name,
        String technology,
        int bus,
        Sizing size,
        List<Band> bands,
        double minimumMw,
        int profile,
        boolean renewable,
        double fixedCostPerYear) {
    public Generator {
        bands = List.copyOf(bands);
        Require.nonNegative("the minimum output of " + name, minimumMw);
        Require.that(minimumMw <= size.existing(), "the minimum output of " + name + " must exist", minimumMw);
    }

    public boolean followsWeather() {
        return profile != Weather.FLAT;
    }
}
