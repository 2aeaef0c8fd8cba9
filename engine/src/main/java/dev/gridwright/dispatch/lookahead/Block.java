package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Offer;

/**
 * One band of one technology, at its installed size.
 *
 * @param technology its place in the system's list
 * @param band its place among the technology's bands
 * @param variable whether a profile limits it
 * @param pricePerMwh its price in the lookahead
 */
public record Block(int technology, int band, boolean variable, double capacityMw, Offer offer, double pricePerMwh) {
    Block atPrice(double other) {
        return new Block(technology, band, variable, capacityMw, offer, other);
    }
}
