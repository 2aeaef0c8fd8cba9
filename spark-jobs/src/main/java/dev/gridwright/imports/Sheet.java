package dev.gridwright.imports;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table read by row. It reports bad cells, and remembers which columns were asked for so as to list the rest. */
final class Sheet {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|nan|n/a");
    private static final Pattern INFINITE = Pattern.compile("(?i)\\+?inf(inity)?");
    private static final Pattern YES = Pattern.compile("(?i)true|1(\\.0*)?");
    private static final Pattern NO = Pattern.compile("(?i)false|0(\\.0*)?");

    private final Location file;
    private final Table table;
    private final Problems problems;
    private final Map<String, Optional<Column>> asked = new HashMap<>();
    private boolean refusesBlanks;

    Sheet(Location file, Table table, Problems problems) {
        this.file = file;
        this.table = table;
        this.problems = problems;
        problems.addWarnings(table.source().warnings());
    }

    /** For a format in which only a whole column may be left out: a blank in place of a number is then an error. */
    Sheet withoutBlanks() {
        refusesBlanks = true;
        return this;
    }

    Table table() {
        return table;
    }

    List<Row> rows() {
        return IntStream.range(0, table.rows()).mapToObj(Row::new).toList();
    }

    Optional<Column> find(String name) {
        return asked.computeIfAbsent(name, table::find);
    }

    Column column(String name) {
        return find(name).orElseGet(() -> table.column(name));
    }

    /** A whole column, in which every cell must be a number. */
    double[] numbers(Column column) {
        return IntStream.range(0, table.rows())
                .mapToDouble(row -> number(column, row))
                .toArray();
    }

    private double number(Column column, int row) {
        double number = column.number(row);
        return Double.isNaN(number) ? refuse(column, row, "a number") : number;
    }

    private double refuse(Column column, int row, String wanted) {
        problems.addOfKind(
                column,
                () -> new Problem(
                        column.place(row),
                        column.isBlank(row)
                                ? "The cell is blank."
                                : Words.quote(column.text(row)) + " cannot be used here.",
                        "Write " + wanted + "."));
        return 1;
    }

    /** Lists as lost the columns that hold something and were never asked for, but for the harmless ones. */
    void listUnread(Draft draft, String harmlessNames) {
        Set<Column> read = asked.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        List<String> unread = table.columns().stream()
                .filter(column ->
                        !read.contains(column) && !Words.fold(column.name()).matches(harmlessNames))
                .filter(this::holdsSomething)
                .map(Column::name)
                .toList();
        if (!unread.isEmpty()) {
            draft.lost.add("In " + file.name() + ": " + String.join(", ", unread) + ".");
        }
    }

    private boolean holdsSomething(Column column) {
        return IntStream.range(0, table.rows())
                .anyMatch(row -> column.number(row) != 0
                        && !NO_VALUE.matcher(column.text(row)).matches()
                        && !NO.matcher(column.text(row)).matches());
    }

    /** A method with a default takes it where the column is absent or the cell has no value. */
    final class Row {
        final int index;

        private Row(int index) {
            this.index = index;
        }

        String place(String name) {
            return find(name).map(column -> column.place(index)).orElse(file.toString());
        }

        String text(String name) {
            return column(name).text(index);
        }

        String text(String name, String usual) {
            return stated(name).map(column -> column.text(index)).orElse(usual);
        }

        private Optional<Column> stated(String name) {
            return find(name)
                    .filter(column -> !NO_VALUE.matcher(column.text(index)).matches());
        }

        private Optional<Column> ofNumber(String name) {
            return refusesBlanks ? find(name) : stated(name);
        }

        double number(String name, double usual) {
            return ofNumber(name)
                    .map(column -> Sheet.this.number(column, index))
                    .orElse(usual);
        }

        /** At least 0. */
        double amount(String name) {
            double number = Sheet.this.number(column(name), index);
            return number >= 0 ? number : refuse(column(name), index, "a number of at least 0");
        }

        double amount(String name, double usual) {
            return ofNumber(name).isPresent() ? amount(name) : usual;
        }

        /** Above 0. */
        double positive(String name, double usual) {
            double number = number(name, usual);
            return number <= 0 ? refuse(column(name), index, "a number above 0") : number;
        }

        /** 1 by default. */
        double efficiency(String name) {
            double number = positive(name, 1);
            return number > 1 ? refuse(column(name), index, "a share of at most 1") : number;
        }

        /** Infinite by default, and where the cell says {@code inf} or is negative. */
        double limit(String name) {
            double number = INFINITE.matcher(text(name, "inf")).matches() ? -1 : number(name, -1);
            return number < 0 ? Double.POSITIVE_INFINITY : number;
        }

        boolean flag(String name, boolean usual) {
            String text = text(name, String.valueOf(usual));
            if (!YES.matcher(text).matches() && !NO.matcher(text).matches()) {
                refuse(column(name), index, "True or False");
            }
            return YES.matcher(text).matches();
        }
    }
}
