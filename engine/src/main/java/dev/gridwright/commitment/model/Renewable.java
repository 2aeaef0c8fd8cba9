package dev.gridwright.commitment.model;

import dev.gridwright.system.Offer;
import dev.gridwright.system.planning.Sizing;

/**
 * Wind or solar.
 *
 * @param profile the most output in each hour, as a share of capacity
 * @param expectedMw the capacity that is assumed until one is chosen
 */
public record Renewable(
        String technology, Sizing sizing, Offer offer, double[] profile, double expectedMw, ReserveNeeds needs) {
    /**
     * The reserves that it calls for.
     *
     * @param upError the root of γ or δ in (27): the spread of its forecast error, as a share of its possible output
     * @param downError the root of ξ or θ in (28)
     * @param tertiaryShare ζ or η in (29): a share of its capacity
     */
    public record ReserveNeeds(double upError, double downError, double tertiaryShare) {
        public static final ReserveNeeds DEFAULT = new ReserveNeeds(0.05, 0.05, 0.05);
    }

    Renewable withCapacity(Sizing sizing, double expectedMw) {
        return new Renewable(technology, sizing, offer, profile, expectedMw, needs);
    }
}
