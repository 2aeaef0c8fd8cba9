package dev.gridwright.dispatch.kernel;

import dev.gridwright.dispatch.lookahead.Fleet;
import dev.gridwright.system.Technology;

/**
 * Numbers the simplex's variables. Each quantity has a lane with a place for every hour, and the horizon slides along
 * the lanes, so a variable keeps its number as its hour comes nearer. The draw's lane is the first: an hour's draw has
 * that hour's number.
 */
final class Lanes {
    enum Kind {
        /** What the residual supply gives beyond the planned load. */
        DRAW,
        OUTPUT,
        RISE,
        LEVEL,
        CHARGE,
        DISCHARGE
    }

    /** About 10 MB. */
    private static final int MOST_SLIDING_VARIABLES = 100_000;

    private static final int RECIPROCAL_BITS = 40;

    final int horizon;
    final int groups;
    final int stores;
    /** Of a lane: the step from an output to its rise, from a level to its charge, and from a charge to its discharge. */
    final int length;

    final Kind[] kind;
    /** The group or store of each lane. */
    final int[] owner;
    /** (3): what a MW of charge or discharge gives the grid. */
    final double[] supplied;
    /** (5): what it adds to its store. */
    final double[] stored;

    /** The hour before the horizon. Only its outputs and levels count. */
    int past;

    int last;

    private final long reciprocal;

    Lanes(Fleet fleet, int horizon, int mostSlidingHours) {
        this.horizon = horizon;
        groups = fleet.groups().size();
        stores = fleet.stores().size();
        int lanes = 1 + 2 * groups + 3 * stores;
        length = horizon + 2 + Math.min(mostSlidingHours, MOST_SLIDING_VARIABLES / lanes);
        reciprocal = (1L << RECIPROCAL_BITS) / length + 1;
        kind = new Kind[lanes];
        owner = new int[lanes];
        supplied = new double[lanes];
        stored = new double[lanes];
        kind[0] = Kind.DRAW;
        for (int group = 0; group < groups; group++) {
            name(output(group, 0), Kind.OUTPUT, group, 1, 0);
            name(rise(group, 0), Kind.RISE, group, 0, 0);
        }
        for (int store = 0; store < stores; store++) {
            Technology.Storage plant = fleet.stores().get(store).plant();
            name(level(store, 0), Kind.LEVEL, store, 0, 0);
            name(charge(store, 0), Kind.CHARGE, store, -1, plant.chargeEfficiency());
            name(discharge(store, 0), Kind.DISCHARGE, store, 1, -1 / plant.dischargeEfficiency());
        }
    }

    private void name(int variable, Kind itsKind, int itsOwner, double itsSupply, double itsGain) {
        int lane = laneOf(variable);
        kind[lane] = itsKind;
        owner[lane] = itsOwner;
        supplied[lane] = itsSupply;
        stored[lane] = itsGain;
    }

    int variables() {
        return kind.length * length;
    }

    /** At one time: those of the horizon and of the past. */
    int mostInUse() {
        return kind.length * (horizon + 1);
    }

    /** The place after the last hour is kept free, so that a search along a lane always has an end. */
    boolean haveRoom() {
        return last + 2 < length;
    }

    /** A division, done as the faster multiplication. */
    int laneOf(int variable) {
        return (int) ((variable * reciprocal) >>> RECIPROCAL_BITS);
    }

    int hourOf(int variable) {
        return variable - laneOf(variable) * length;
    }

    boolean isOfGroup(int lane) {
        return lane > 0 && lane <= 2 * groups;
    }

    /** Whether the next hour starts from it. */
    boolean isState(int variable) {
        Kind itsKind = kind[laneOf(variable)];
        return itsKind == Kind.OUTPUT || itsKind == Kind.LEVEL;
    }

    int output(int group, int hour) {
        return (1 + 2 * group) * length + hour;
    }

    int rise(int group, int hour) {
        return output(group, hour) + length;
    }

    int level(int store, int hour) {
        return (1 + 2 * groups + 3 * store) * length + hour;
    }

    int charge(int store, int hour) {
        return level(store, hour) + length;
    }

    int discharge(int store, int hour) {
        return level(store, hour) + 2 * length;
    }

    double storedPerCharge(int store) {
        return stored[2 + 2 * groups + 3 * store];
    }

    /** Negative. */
    double storedPerDischarge(int store) {
        return stored[3 + 2 * groups + 3 * store];
    }
}
