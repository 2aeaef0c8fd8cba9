package dev.gridwright.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tables in which one column has a new name. Its cells keep their places in the file. */
public final class Renamed {
    private static final Pattern ZONE_PAIR = Pattern.compile("\\([A-Z]{3,4}/[A-Z]{3,4}\\)$");

    private Renamed() {}

    /** Lets one series run through files whose publisher renamed its column. */
    public static Table numbers(Table table, Column column, String name) {
        Cells cells = new Cells();
        for (int row = 0; row < table.rows(); row++) {
            if (Double.isNaN(column.number(row))) {
                cells.add(column.text(row));
            } else {
                cells.add(column.number(row));
            }
        }
        return replaced(table, column, name, cells);
    }

    /** If every time ends in the same pair of zones, such as {@code (CET/CEST)}, that moves into the column's name. */
    public static Table withZoneOfCells(Table table, Column times) {
        Matcher pair = ZONE_PAIR.matcher(table.rows() == 0 ? "" : times.text(0));
        if (!pair.find()
                || !IntStream.range(0, table.rows())
                        .allMatch(row -> times.text(row).endsWith(pair.group()))) {
            return table;
        }
        Cells cells = new Cells();
        IntStream.range(0, table.rows())
                .forEach(row ->
                        cells.add(times.text(row).replace(pair.group(), "").strip()));
        return replaced(table, times, times.name() + " " + pair.group(), cells);
    }

    private static Table replaced(Table table, Column old, String name, Cells cells) {
        int nameLength = (", column " + old.name()).length();
        Column column = new Column(
                name,
                "",
                cells,
                new DecimalMarks(List.of(cells), TableOptions.Decimal.POINT, true),
                row -> old.place(row).substring(0, old.place(row).length() - nameLength));
        List<Column> columns = table.columns().stream()
                .filter(each -> each.equals(old) || !each.name().equals(name))
                .map(each -> each.equals(old) ? column : each)
                .toList();
        return new Table(table.source(), columns, table.rows());
    }
}
