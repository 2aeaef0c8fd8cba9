package dev.gridwright.network.model;

import dev.gridwright.system.Require;
import dev.gridwright.system.planning.Sizing;

/**
 * One circuit between two buses, given by their places in the network's list.
 *
 * @param reactancePu 0 for a link whose flow is chosen freely, such as HVDC
 * @param ratingMw infinite if there is no limit
 * @param shiftMw the flow that a phase shifter drives when both ends are at one angle
 * @param size one circuit that exists, or one that may be built
 */
public record Line(String name, int from, int to, double reactancePu, double ratingMw, double shiftMw, Sizing size) {
    public Line {
        Require.that(from != to, "a line must join two buses", name);
        Require.that(Double.isFinite(reactancePu), "the reactance of " + name + " must be finite", reactancePu);
        Require.that(ratingMw >= 0, "the rating of " + name + " must be at least 0", ratingMw);
    }

    public static Line existing(String name, int from, int to, double reactancePu, double ratingMw) {
        return new Line(name, from, to, reactancePu, ratingMw, 0, Sizing.given(1));
    }

    /** A circuit like this one, which may be built. */
    public Line candidate(String newName, double yearlyCost) {
        return new Line(newName, from, to, reactancePu, ratingMw, shiftMw, Sizing.upTo(1, 1, yearlyCost));
    }

    public boolean isCandidate() {
        return size.canGrow();
    }

    public boolean obeysFlowLaw() {
        return reactancePu != 0;
    }
}
