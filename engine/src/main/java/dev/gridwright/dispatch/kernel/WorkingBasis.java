package dev.gridwright.dispatch.kernel;

import java.util.Arrays;

/**
 * The inverse of a small square basis, kept dense. Each of its <em>slots</em> holds a column, and the shift of that
 * column's variable that would meet the rows.
 */
final class WorkingBasis {
    /** Cells are products of efficiencies, so one this small is what cancellation left. */
    private static final double ZERO = 1e-11;

    final double[] shift;
    /** The squared length of each slot's row of the inverse, for steepest edge. */
    final double[] squaredLength;

    private final int size;
    /** By row of the program, then by slot. */
    private final double[][] inverse;

    private final double[] column;

    WorkingBasis(int size) {
        this.size = size;
        shift = new double[size];
        squaredLength = new double[size];
        inverse = new double[size][size];
        column = new double[size];
    }

    /** Each slot holds its own row's unit column, and no row is missed. */
    void reset() {
        for (int row = 0; row < size; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
        }
        Arrays.fill(shift, 0);
        Arrays.fill(squaredLength, 1);
    }

    /** Has the slots make up for a change in a row's sum. */
    void offset(int row, double change) {
        addTo(shift, -change, inverse[row]);
    }

    /** The change in the rows' prices that raises one slot's price by so much, and no other's. */
    void priceRates(int slot, double rise, double[] rates) {
        for (int row = 0; row < size; row++) {
            double cell = inverse[row][slot];
            rates[row] = Math.abs(cell) < ZERO ? 0 : rise * cell;
        }
    }

    /** Adds a term to the column that {@link #enter} takes in. */
    void addTerm(int row, double coefficient) {
        addTo(column, coefficient, inverse[row]);
    }

    void enter(int slot) {
        double pivot = column[slot];
        column[slot] = pivot - 1;
        for (double[] cells : inverse) {
            if (Math.abs(cells[slot]) >= ZERO) {
                double factor = cells[slot] / pivot;
                for (int other = 0; other < size; other++) {
                    double before = cells[other];
                    double after = before - factor * column[other];
                    cells[other] = after;
                    squaredLength[other] += after * after - before * before;
                }
            }
        }
        addTo(shift, -shift[slot] / pivot, column);
        Arrays.fill(column, 0);
    }

    /** Adds a multiple of one slot's column to another's. */
    void addColumn(int from, double times, int to) {
        double sum = 0;
        for (double[] cells : inverse) {
            cells[from] -= times * cells[to];
            sum += cells[from] * cells[from];
        }
        squaredLength[from] = sum;
        shift[from] -= times * shift[to];
    }

    private static void addTo(double[] sums, double factor, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }
}
