package dev.gridwright.adp.step;

import java.util.List;

/**
 * Minimises cost × value subject to A × value = rhs and 0 ≤ value ≤ upper. A is fixed, and the rest is changed in
 * place between solves. A column without an upper bound must not have a negative cost.
 */
public final class StepProgram {
    /** One entry of A, within its column. */
    public record Entry(int row, double coefficient) {}

    public final double[] cost;
    public final double[] upper;
    public final double[] rhs;
    public final double[] value;
    /** The rise in cost for each unit by which a row's rhs rises. */
    public final double[] dual;

    final SparseLines byColumn;
    private final List<List<Entry>> columns;

    StepProgram(int rows, List<List<Entry>> columns) {
        this.columns = List.copyOf(columns);
        cost = new double[columns.size()];
        upper = new double[columns.size()];
        value = new double[columns.size()];
        rhs = new double[rows];
        dual = new double[rows];
        byColumn = SparseLines.of(columns);
    }

    public List<Entry> entries(int column) {
        return columns.get(column);
    }

    public double objective() {
        double sum = 0;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * value[column];
        }
        return sum;
    }

    public double reducedCost(int column) {
        return cost[column] - byColumn.dot(column, dual);
    }
}
