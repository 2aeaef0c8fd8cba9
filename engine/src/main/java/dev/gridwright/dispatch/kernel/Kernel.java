package dev.gridwright.dispatch.kernel;

import dev.gridwright.dispatch.lookahead.Fleet;
import dev.gridwright.dispatch.lookahead.HourSolver;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.solver.LpSolver;

/** Picks the fastest exact method for a lookahead. */
public final class Kernel {
    /** The simplex holds a square table of about this many rows: 32 MB. */
    private static final int MOST_SIMPLEX_ROWS = 2000;

    private Kernel() {}

    public static HourSolver open(Window window) {
        Fleet fleet = window.fleet();
        if (StorageChain.canSolve(fleet)) {
            return new StorageChain(window);
        }
        long rows = (1L + fleet.groups().size() + fleet.stores().size()) * window.horizonHours();
        return rows <= MOST_SIMPLEX_ROWS ? new RollingSimplex(window) : new LookaheadProgram(window, LpSolver::best);
    }
}
