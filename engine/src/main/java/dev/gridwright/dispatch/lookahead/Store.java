package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Technology;

/**
 * A store as the lookahead sees it.
 *
 * @param technology its place in the system's list
 * @param chargePricePerMwh its charge cost, and a surcharge that keeps it from burning energy for a credit
 */
public record Store(int technology, Technology.Storage plant, double chargePricePerMwh) {}
