package dev.gridwright.solver;

/** A solver could not be loaded, or found no optimum. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }

    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
