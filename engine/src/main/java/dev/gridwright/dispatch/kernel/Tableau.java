package dev.gridwright.dispatch.kernel;

import java.util.Arrays;

/**
 * The linear relations among a set of variables: each basic variable (a row) as a sum over the nonbasic ones (the
 * columns).
 *
 * <p>The table is sparse, so bit sets mark the cells that may be nonzero, by row and by column. A pivot only adds
 * marks, a word at a time. Cells that have cancelled lose theirs when they are next read.
 */
final class Tableau {
    static final int NONE = -1;

    /** Cells are products of efficiencies, so one this small is what cancellation left. */
    private static final double ZERO = 1e-11;

    private final int columns;
    private final int wordsPerRow;
    private final int wordsPerColumn;
    private final double[] cells;
    private final long[] rowMarks;
    private final long[] columnMarks;
    private final int[] rowVariable;
    private final int[] columnVariable;
    private final int[] rowOf;
    private final int[] columnOf;
    private final int[] spareRows;
    private final int[] spareColumns;
    private int spareRowCount;
    private int spareColumnCount;
    private final SparseVector scratch;

    Tableau(int rows, int columns) {
        this.columns = columns;
        wordsPerRow = (columns + Long.SIZE - 1) / Long.SIZE;
        wordsPerColumn = (rows + Long.SIZE - 1) / Long.SIZE;
        cells = new double[rows * columns];
        rowMarks = new long[rows * wordsPerRow];
        columnMarks = new long[columns * wordsPerColumn];
        rowVariable = new int[rows];
        columnVariable = new int[columns];
        rowOf = new int[rows + columns];
        columnOf = new int[rows + columns];
        spareRows = new int[rows];
        spareColumns = new int[columns];
        scratch = new SparseVector(Math.max(rows, columns));
    }

    void clear() {
        Arrays.fill(cells, 0);
        Arrays.fill(rowMarks, 0);
        Arrays.fill(columnMarks, 0);
        Arrays.fill(rowOf, NONE);
        Arrays.fill(columnOf, NONE);
        Arrays.setAll(spareRows, row -> row);
        Arrays.setAll(spareColumns, column -> column);
        spareRowCount = rows();
        spareColumnCount = columns;
    }

    int rows() {
        return rowVariable.length;
    }

    int columns() {
        return columns;
    }

    int spareRows() {
        return spareRowCount;
    }

    int rowOf(int variable) {
        return rowOf[variable];
    }

    int columnOf(int variable) {
        return columnOf[variable];
    }

    int rowVariable(int row) {
        return rowVariable[row];
    }

    int columnVariable(int column) {
        return columnVariable[column];
    }

    double cell(int row, int column) {
        return cells[row * columns + column];
    }

    void readRow(int row, SparseVector into) {
        read(rowMarks, row * wordsPerRow, wordsPerRow, row * columns, 1, into);
    }

    void readColumn(int column, SparseVector into) {
        read(columnMarks, column * wordsPerColumn, wordsPerColumn, column, columns, into);
    }

    private void read(long[] marks, int firstWord, int words, int firstCell, int stride, SparseVector into) {
        int[] indices = into.indices;
        double[] values = into.cells;
        int size = 0;
        for (int word = 0; word < words; word++) {
            long kept = 0;
            for (long left = marks[firstWord + word]; left != 0; left &= left - 1) {
                int index = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                double cell = cells[firstCell + index * stride];
                // All ones if the cell counts, else 0. Which it is cannot be predicted, so a branch would be slow.
                long counts = Double.doubleToRawLongBits(ZERO - Math.abs(cell)) >> 63;
                kept |= left & -left & counts;
                indices[size] = index;
                values[size] = cell;
                size -= (int) counts;
            }
            marks[firstWord + word] = kept;
        }
        into.size = size;
    }

    /** Adds to a bit set the rows in which a column may be nonzero. */
    void markRows(int column, long[] rows) {
        for (int word = 0; word < wordsPerColumn; word++) {
            rows[word] |= columnMarks[column * wordsPerColumn + word];
        }
    }

    int marksInRow(int row) {
        int count = 0;
        for (int word = 0; word < wordsPerRow; word++) {
            count += Long.bitCount(rowMarks[row * wordsPerRow + word]);
        }
        return count;
    }

    void addNonbasic(int variable) {
        place(variable, NONE, spareColumns[--spareColumnCount]);
    }

    /** Adds a basic variable that is 0 until {@link #addTerm} defines it. */
    void addBasic(int variable) {
        place(variable, spareRows[--spareRowCount], NONE);
    }

    /** Adds a multiple of any other variable to a basic variable's definition. */
    void addTerm(int basic, double coefficient, int other) {
        int row = rowOf[basic];
        if (rowOf[other] == NONE) {
            add(row, columnOf[other], coefficient);
            return;
        }
        readRow(rowOf[other], scratch);
        for (int entry = 0; entry < scratch.size; entry++) {
            add(row, scratch.indices[entry], coefficient * scratch.cells[entry]);
        }
    }

    private void add(int row, int column, double amount) {
        cells[row * columns + column] += amount;
        rowMarks[row * wordsPerRow + column / Long.SIZE] |= 1L << column;
        columnMarks[column * wordsPerColumn + row / Long.SIZE] |= 1L << row;
    }

    /** Drops a variable with its row or its column. */
    void remove(int variable) {
        int row = rowOf[variable];
        int column = columnOf[variable];
        if (row != NONE) {
            Arrays.fill(cells, row * columns, (row + 1) * columns, 0);
            spareRows[spareRowCount++] = row;
        } else {
            readColumn(column, scratch);
            for (int entry = 0; entry < scratch.size; entry++) {
                cells[scratch.indices[entry] * columns + column] = 0;
            }
            spareColumns[spareColumnCount++] = column;
        }
        place(variable, NONE, NONE);
    }

    void rename(int variable, int newName) {
        place(newName, rowOf[variable], columnOf[variable]);
        place(variable, NONE, NONE);
    }

    /** Swaps the row's variable with the column's. The two vectors must have just been read; they are used up. */
    void pivot(int row, int column, SparseVector pivotRow, SparseVector pivotColumn) {
        double pivot = cell(row, column);
        int[] indices = pivotRow.indices;
        double[] scaled = pivotRow.cells;
        int size = pivotRow.size;
        for (int entry = 0; entry < size; entry++) {
            scaled[entry] /= -pivot;
            merge(columnMarks, wordsPerColumn, indices[entry], column);
        }
        for (int index = 0; index < pivotColumn.size; index++) {
            int other = pivotColumn.indices[index];
            double factor = pivotColumn.cells[index];
            int first = other * columns;
            for (int entry = 0; entry < size; entry++) {
                cells[first + indices[entry]] += factor * scaled[entry];
            }
            cells[first + column] = factor / pivot;
            merge(rowMarks, wordsPerRow, other, row);
        }
        for (int entry = 0; entry < size; entry++) {
            cells[row * columns + indices[entry]] = scaled[entry];
        }
        cells[row * columns + column] = 1 / pivot;
        int leaving = rowVariable[row];
        place(columnVariable[column], row, NONE);
        place(leaving, NONE, column);
    }

    private static void merge(long[] marks, int words, int into, int from) {
        for (int word = 0; word < words; word++) {
            marks[into * words + word] |= marks[from * words + word];
        }
    }

    private void place(int variable, int row, int column) {
        rowOf[variable] = row;
        columnOf[variable] = column;
        if (row != NONE) {
            rowVariable[row] = variable;
        } else if (column != NONE) {
            columnVariable[column] = variable;
        }
    }
}
