package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Ramp;

/**
 * Plant with one ceiling and one pair of ramp limits: a whole technology, or one of its bands.
 *
 * @param technology its place in the system's list
 * @param slow whether its output is committed a notice period ahead
 */
public record RampGroup(int technology, boolean slow, Ramp ramp, SupplyCurve supply) {
    public double capacityMw() {
        return supply.firmMwBelow(supply.tiers());
    }
}
