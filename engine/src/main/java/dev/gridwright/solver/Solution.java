package dev.gridwright.solver;

import org.jspecify.annotations.Nullable;

/** The best point found for a {@link LinearProgram}. */
public final class Solution {
    private final LinearProgram program;
    private final double[] values;
    private final double[] duals;
    private final double cost;
    private final long solveNanos;
    private double @Nullable [] reducedCosts;

    Solution(LinearProgram program, double[] values, double[] duals, long solveNanos) {
        this.program = program;
        this.values = values;
        this.duals = duals;
        this.solveNanos = solveNanos;
        double sum = program.constant();
        for (LinearProgram.Variable variable : program.variables()) {
            sum += variable.cost * values[variable.index];
        }
        cost = sum;
    }

    /** With the program's constant. */
    public double cost() {
        return cost;
    }

    /** The rise in cost for each unit by which the variable's bounds rise. Ask before the program is changed. */
    public double reducedCost(LinearProgram.Variable variable) {
        if (reducedCosts == null) {
            reducedCosts =
                    program.variables().stream().mapToDouble(each -> each.cost).toArray();
            for (LinearProgram.Row row : program.rows().subList(0, duals.length)) {
                for (LinearProgram.Term term : row.terms) {
                    reducedCosts[term.variable().index] -= term.coefficient() * duals[row.index];
                }
            }
        }
        return reducedCosts[variable.index];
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
