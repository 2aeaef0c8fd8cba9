package dev.gridwright.commitment.program;

/** What becomes of a surplus, a reserve or a cap that cannot be met. */
public enum Strictness {
    /** The program is infeasible, as in the paper. */
    STRICT,
    /** It is breached at a high price. */
    PRICED,
    /** It is breached as little as can be, whatever that costs. */
    LEAST_BREACH
}
