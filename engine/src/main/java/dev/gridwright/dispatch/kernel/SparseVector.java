package dev.gridwright.dispatch.kernel;

/** The nonzero cells of a row or a column, as a list. */
final class SparseVector {
    /** Cells are products of efficiencies, so one this small is what cancellation left. */
    private static final double ZERO = 1e-11;

    final int[] indices;
    final double[] cells;
    int size;

    SparseVector(int capacity) {
        indices = new int[capacity + 1];
        cells = new double[capacity + 1];
    }

    /** All ones if a cell counts, else 0. */
    static long counts(double cell) {
        return Bits.signMask(ZERO - Math.abs(cell));
    }

    /** Writes a cell after so many, and returns how many there are then: no more if it is zero. */
    int put(int count, int index, double cell) {
        indices[count] = index;
        cells[count] = cell;
        return count - (int) counts(cell);
    }

    double cellAt(int index) {
        for (int entry = 0; entry < size; entry++) {
            if (indices[entry] == index) {
                return cells[entry];
            }
        }
        return 0;
    }
}
