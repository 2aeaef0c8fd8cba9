package dev.gridwright.solver;

/** No point meets all the rows and bounds. */
public final class InfeasibleException extends SolverException {
    private static final long serialVersionUID = 1;

    InfeasibleException() {
        super("The program is infeasible");
    }
}
