package dev.gridwright.dispatch.kernel;

import java.util.Arrays;

/**
 * The inverse of a small sparse matrix that gains and loses rows and columns. Bit sets mark the nonzero cells, by row
 * and by column.
 */
final class Inverse {
    /** A row and a column that are always empty. */
    static final int NONE = 0;

    final Side rows;
    final Side columns;

    private final int capacity;
    private final int words;
    private final double[] cells;

    Inverse(int size) {
        capacity = size + 1;
        words = Bits.wordsFor(capacity);
        cells = new double[capacity * capacity];
        rows = new Side(capacity, 1);
        columns = new Side(1, capacity);
    }

    void clear() {
        Arrays.fill(cells, 0);
        rows.clear();
        columns.clear();
    }

    /** What cancellation leaves is cleared. It would pass to the line's next owner, and grow without end. */
    void set(int row, int column, double cell) {
        long counts = SparseVector.counts(cell);
        cells[row * capacity + column] = Double.longBitsToDouble(Double.doubleToRawLongBits(cell) & counts);
        rows.mark(row, column, counts);
        columns.mark(column, row, counts);
    }

    /** Adds a multiple of the product of the column and the row that were last read. */
    void addProduct(double factor) {
        SparseVector sumOfRows = rows.read;
        SparseVector sumOfColumns = columns.read;
        for (int down = 0; down < sumOfColumns.size; down++) {
            int row = sumOfColumns.indices[down];
            double scale = factor * sumOfColumns.cells[down];
            for (int along = 0; along < sumOfRows.size; along++) {
                int column = sumOfRows.indices[along];
                set(row, column, cells[row * capacity + column] + scale * sumOfRows.cells[along]);
            }
        }
    }

    /** The rows, or the columns: each is a line here. */
    final class Side {
        /** The variable that each line stands for. */
        final int[] variable = new int[capacity];
        /** The last sum of lines that was read. */
        final SparseVector read = new SparseVector(capacity);

        private final int lineStep;
        private final int cellStep;
        private final long[] marks = new long[capacity * words];
        private final Bits taken = new Bits(capacity + 1);
        /** The lines in the sum. */
        private final int[] terms = new int[capacity + 1];
        /** By line. */
        private final double[] factors = new double[capacity];
        /** 1 for a line that the sum lacks. */
        private final byte[] unlisted = new byte[capacity];

        private int termCount;

        private Side(int lineStep, int cellStep) {
            this.lineStep = lineStep;
            this.cellStep = cellStep;
        }

        private void clear() {
            Arrays.fill(marks, 0);
            Arrays.fill(factors, 0);
            Arrays.fill(unlisted, NONE + 1, capacity, (byte) 1);
            termCount = 0;
            taken.clear();
            taken.set(NONE);
        }

        /** An empty line. The lowest is taken, which keeps the table in the fastest cache. */
        int open(int forVariable) {
            int line = taken.nextClear(0);
            taken.set(line);
            variable[line] = forVariable;
            return line;
        }

        void close(int line) {
            copy(NONE, line, line);
            taken.clear(line);
        }

        int openCopy(int forVariable, int original) {
            int line = open(forVariable);
            copy(original, line, original);
            return line;
        }

        /** Only the cells that the pattern line marks are copied. Both other lines must be empty elsewhere. */
        private void copy(int from, int to, int pattern) {
            Side across = this == rows ? columns : rows;
            long counts = from == NONE ? 0 : -1;
            for (int word = 0; word < words; word++) {
                for (long left = marks[pattern * words + word]; left != 0; left &= left - 1) {
                    int index = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                    cells[to * lineStep + index * cellStep] = cells[from * lineStep + index * cellStep];
                    across.mark(index, to, counts);
                }
                marks[to * words + word] = marks[from * words + word];
            }
        }

        private void mark(int line, int index, long counts) {
            int word = line * words + (index >> 6);
            marks[word] ^= (marks[word] ^ counts) & (1L << index);
        }

        void addToSum(int line, double factor) {
            terms[termCount] = line;
            termCount += unlisted[line];
            unlisted[line] = 0;
            factors[line] += factor;
        }

        /** Ends the sum, and starts the next. */
        SparseVector readSum() {
            int count = termCount;
            int size = 0;
            for (int word = 0; word < words; word++) {
                long union = 0;
                for (int term = 0; term < count; term++) {
                    union |= marks[terms[term] * words + word];
                }
                for (; union != 0; union &= union - 1) {
                    int index = word * Long.SIZE + Long.numberOfTrailingZeros(union);
                    double sum = 0;
                    for (int term = 0; term < count; term++) {
                        int line = terms[term];
                        sum += factors[line] * cells[line * lineStep + index * cellStep];
                    }
                    size = read.put(size, index, sum);
                }
            }
            for (int term = 0; term < count; term++) {
                factors[terms[term]] = 0;
                unlisted[terms[term]] = 1;
            }
            termCount = 0;
            read.size = size;
            return read;
        }

        /** Gives the sum that was read a cell in a line across that is new. */
        void extendRead(int index, double cell) {
            read.size = read.put(read.size, index, cell);
        }
    }
}
