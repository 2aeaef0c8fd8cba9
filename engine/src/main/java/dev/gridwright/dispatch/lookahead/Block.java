package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Offer;

/**
 * One band of one technology, at its installed size.
 *
 * @param technology its place in the system's list
 * @param variable whether a profile limits it
 * @param pricePerMwh its price in the lookahead
 */
public record Block(int technology, boolean variable, double capacityMw, Offer offer, double pricePerMwh) {
    Block atPrice(double other) {
        return new Block(technology, variable, capacityMw, offer, other);
    }
}
