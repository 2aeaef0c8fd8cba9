package dev.gridwright.solver;

/** A solver could not be loaded, or found no optimum. */
public sealed class SolverException extends RuntimeException permits InfeasibleException {
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }

    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
