package dev.gridwright.tables;

import dev.gridwright.files.InputException;
import java.util.Locale;

/** The largest table that is read. Each limit lies well above twenty years of five-minute data. */
final class Limits {
    static final int FILE_BYTES = 1 << 30;
    static final int ROWS = 10_000_000;
    static final int COLUMNS = 16_384;
    static final int CELLS = 100_000_000;

    private Limits() {}

    static void check(Object place, long rows, long columns) {
        check(place, rows, ROWS, "rows");
        check(place, columns, COLUMNS, "columns");
        check(place, rows * columns, CELLS, "cells");
    }

    static void check(Object place, long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(
                    place.toString(),
                    String.format(Locale.ROOT, "The table is over the limit of %,d %s.", limit, what),
                    "Leave out the rows and columns that are not needed.");
        }
    }
}
