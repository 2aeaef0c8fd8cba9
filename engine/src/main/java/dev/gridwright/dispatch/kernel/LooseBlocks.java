package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.Blocks.NONE;
import static dev.gridwright.dispatch.kernel.UnitPaths.BY_BOUND;
import static dev.gridwright.dispatch.kernel.UnitPaths.BY_EARLIER;
import static dev.gridwright.dispatch.kernel.UnitPaths.BY_LATER;
import static dev.gridwright.dispatch.kernel.UnitPaths.LOOSE;

import java.util.Arrays;

/** The blocks that no limit holds. Each has a slot of the working basis, whose shift may take it past a limit. */
final class LooseBlocks {
    private final UnitPaths paths;
    private final Blocks blocks;
    private final WorkingBasis basis;
    private final int[] slotAt;
    private final int[] rootOf;

    // The first limit that a unit's shifts meet, and the share of them that gets there.
    private double share;
    private int stopped;
    private byte stoppedBy;
    private boolean stoppedRising;

    LooseBlocks(UnitPaths paths, Blocks blocks, WorkingBasis basis) {
        this.paths = paths;
        this.blocks = blocks;
        this.basis = basis;
        slotAt = new int[paths.mw.length];
        rootOf = new int[basis.shift.length];
    }

    void clear() {
        Arrays.fill(slotAt, NONE);
        Arrays.fill(rootOf, NONE);
    }

    boolean has(int slot) {
        return rootOf[slot] != NONE;
    }

    boolean covers(int node) {
        return slotAt[node] != NONE;
    }

    private double shiftAt(int node) {
        return covers(node) ? basis.shift[slotAt[node]] : 0;
    }

    /** How far a slot's shift takes its block past a limit. */
    double overshootMw(int slot) {
        double shiftMw = basis.shift[slot];
        paths.findBlock(rootOf[slot]);
        double most = Math.max(overshootMw(paths.first, BY_EARLIER), overshootMw(paths.last, BY_LATER));
        for (int node = paths.first; node <= paths.last; node++) {
            double past = shiftMw > 0 ? paths.mw[node] + shiftMw - paths.ceilingMw[node] : -shiftMw - paths.mw[node];
            most = past > most ? past : most;
        }
        return most;
    }

    private double overshootMw(int node, byte limit) {
        double moveMw = moveAgainst(node, limit);
        return Math.abs(moveMw) - paths.roomAgainst(node, limit, moveMw > 0);
    }

    private double moveAgainst(int node, byte limit) {
        return shiftAt(node) - (limit == BY_BOUND ? 0 : shiftAt(UnitPaths.neighbour(node, limit)));
    }

    /**
     * Shifts the loose blocks of a slot's unit until one meets a limit, which then holds it. So the unit's path stays
     * feasible.
     *
     * @return the slot that this frees
     */
    int holdFirstToMeetALimit(int slot, double toleranceMw) {
        int unit = rootOf[slot] / paths.stride;
        int start = paths.node(unit, 0);
        int end = start + paths.hours;
        share = Double.POSITIVE_INFINITY;
        for (int node = start; node < end; node++) {
            if (covers(node)) {
                consider(node, BY_BOUND, toleranceMw);
                if (slotAt[node - 1] != slotAt[node]) {
                    consider(node, BY_EARLIER, toleranceMw);
                }
                if (!covers(node + 1)) {
                    consider(node, BY_LATER, toleranceMw);
                }
            }
        }
        for (int node = start; node < end; node++) {
            paths.mw[node] += share * shiftAt(node);
        }
        for (int node = start; node < end; node++) {
            if (paths.held[node] == LOOSE) {
                basis.shift[slotAt[node]] *= 1 - share;
            }
        }
        int freed = slotAt[stopped];
        int joined = stoppedBy == BY_BOUND ? NONE : slotAt[UnitPaths.neighbour(stopped, stoppedBy)];
        if (joined != NONE) {
            basis.addColumn(freed, 1, joined);
        }
        paths.findBlock(rootOf[freed]);
        Arrays.fill(slotAt, paths.first, paths.last + 1, joined);
        paths.rehang(rootOf[freed], stopped, stoppedBy, stoppedRising);
        rootOf[freed] = NONE;
        blocks.refile(unit, stopped, stopped, Blocks.Watcher.NOBODY);
        return freed;
    }

    private void consider(int node, byte limit, double toleranceMw) {
        double moveMw = moveAgainst(node, limit);
        double roomMw = paths.roomAgainst(node, limit, moveMw > 0);
        double reached = roomMw > 0 ? roomMw / Math.abs(moveMw) : 0;
        if (Math.abs(moveMw) - roomMw > toleranceMw && reached < share) {
            share = reached;
            stopped = node;
            stoppedBy = limit;
            stoppedRising = moveMw > 0;
        }
    }

    /** Lets a node's block loose in a free slot. */
    void enter(int slot, int unit, int node) {
        paths.findBlock(node);
        int start = paths.node(unit, 0);
        for (int each = paths.first; each <= paths.last; each++) {
            basis.addTerm(each - start, 1);
        }
        basis.enter(slot);
        if (covers(node)) {
            basis.addColumn(slot, -1, slotAt[node]);
        }
        Arrays.fill(slotAt, paths.first, paths.last + 1, slot);
        paths.held[node] = LOOSE;
        rootOf[slot] = node;
        blocks.refile(unit, paths.first - 1, paths.last + 1, Blocks.Watcher.NOBODY);
    }

    /** Carries out a slot's shift. */
    void settle(int slot) {
        paths.findBlock(rootOf[slot]);
        for (int node = paths.first; node <= paths.last; node++) {
            paths.mw[node] += basis.shift[slot];
        }
    }

    int root(int slot) {
        return rootOf[slot];
    }
}
