package dev.gridwright.tables;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.function.IntFunction;

/** One column of a table. Rows count from 0. */
public final class Column {
    private final String name;
    private final Cells cells;
    private final IntFunction<String> rowPlaces;

    Column(String name, Cells cells, IntFunction<String> rowPlaces) {
        this.name = name;
        this.cells = cells;
        this.rowPlaces = rowPlaces;
    }

    public String name() {
        return name;
    }

    /** The cell without its padding. Dates and times that are stored as such come in ISO form. */
    public String text(int row) {
        double number = cells.storedNumber(row);
        if (Double.isNaN(number)) {
            return cells.storedText(row);
        }
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    public boolean isBlank(int row) {
        return Double.isNaN(cells.storedNumber(row)) && cells.storedText(row).isEmpty();
    }

    /** NaN if the cell holds no finite number. */
    public double number(int row) {
        double number = cells.storedNumber(row);
        if (Double.isNaN(number)) {
            try {
                number = Double.parseDouble(cells.storedText(row));
            } catch (NumberFormatException text) {
                return Double.NaN;
            }
        }
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** The cell as a time. */
    public Instant time(int row) {
        return OffsetDateTime.parse(text(row)).toInstant();
    }

    /** Such as {@code year.csv:12, column wind}. */
    public String place(int row) {
        return rowPlaces.apply(row) + ", column " + name;
    }
}
