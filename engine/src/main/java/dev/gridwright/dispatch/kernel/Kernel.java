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

    /** With fewer ramp groups than this, it is faster to keep them all in the basis. */
    private static final int FEWEST_UNITS = 12;

    private Kernel() {}

    public static HourSolver open(Window window) {
        Fleet fleet = window.fleet();
        if (StorageChain.canSolve(fleet)) {
            return new StorageChain(window, true);
        }
        if (fleet.groups().size() >= FEWEST_UNITS
                && UnitSimplex.canSolve(fleet)
                && (1L + fleet.stores().size()) * window.horizonHours() <= MOST_SIMPLEX_ROWS) {
            return new UnitSimplex(window);
        }
        long rows = (1L + fleet.groups().size() + fleet.stores().size()) * window.horizonHours();
        return rows <= MOST_SIMPLEX_ROWS ? new RollingSimplex(window) : new LookaheadProgram(window, LpSolver::best);
    }
}
