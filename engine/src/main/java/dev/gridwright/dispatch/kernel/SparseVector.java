package dev.gridwright.dispatch.kernel;

/** The nonzero cells of one row or one column, in arrays that are reused. */
final class SparseVector {
    final int[] indices;
    final double[] cells;
    int size;

    SparseVector(int length) {
        indices = new int[length];
        cells = new double[length];
    }
}
