package dev.gridwright.solver;

/** An optimum of a {@link LinearProgram}. */
public final class Solution {
    private final double[] values;
    private final double[] duals;
    private final long solveNanos;

    Solution(double[] values, double[] duals, long solveNanos) {
        this.values = values;
        this.duals = duals;
        this.solveNanos = solveNanos;
    }

    public double value(LinearProgram.Variable variable) {
        return values[variable.index];
    }

    /** The rise in cost for each unit by which the row's bounds rise. */
    public double dual(LinearProgram.Row row) {
        return duals[row.index];
    }

    /** Time inside the solver's own solve call, without stating the program or reading the answer. */
    public long solveNanos() {
        return solveNanos;
    }
}
