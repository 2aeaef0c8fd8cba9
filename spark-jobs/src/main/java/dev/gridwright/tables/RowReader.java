package dev.gridwright.tables;

import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads a table of things, such as lines or units, by row. A bad cell is reported and the reading goes on, so that one
 * run lists them all. A missing column is thrown.
 */
public final class RowReader {
    private static final Pattern YES = Pattern.compile("(?i)true|yes|1(\\.0*)?");
    private static final Pattern NO = Pattern.compile("(?i)false|no|0(\\.0*)?");

    /** The numbers that a cell may hold, and the words that ask for one. */
    public record Rule(DoublePredicate allows, String wanted) {
        public static final Rule ANY = within(-1e12, 1e12, "a number");
        public static final Rule AMOUNT = within(0, 1e12, "a number of at least 0");

        public static Rule within(double least, double most, String wanted) {
            return new Rule(value -> value >= least && value <= most, wanted);
        }
    }

    private final Table table;
    private final Problems problems;
    private final Map<String, Optional<Column>> asked = new HashMap<>();

    public RowReader(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
        problems.addWarnings(table.source().warnings());
    }

    public Table table() {
        return table;
    }

    public List<Row> rows() {
        return IntStream.range(0, table.rows()).mapToObj(Row::new).toList();
    }

    public Optional<Column> find(String name) {
        return asked.computeIfAbsent(name, table::find);
    }

    public Column column(String name) {
        return find(name).orElseGet(() -> table.column(name));
    }

    /** The columns that nothing has asked for. */
    public List<Column> unread() {
        Set<Column> read = asked.values().stream().flatMap(Optional::stream).collect(Collectors.toSet());
        return table.columns().stream().filter(column -> !read.contains(column)).toList();
    }

    /** They may be misspellings. */
    public void warnOfUnread() {
        List<String> names = unread().stream().map(Column::name).toList();
        if (table.rows() > 0 && !names.isEmpty()) {
            problems.warn(table.place(), "These columns are not used: " + Words.list(names) + ".");
        }
    }

    /** A number that is refused reads as 1, by which it is safe to divide. */
    public final class Row {
        private final int index;

        private Row(int index) {
            this.index = index;
        }

        public int index() {
            return index;
        }

        public String place(String name) {
            return find(name).map(column -> column.place(index)).orElse(table.place());
        }

        public boolean hasColumn(String name) {
            return find(name).isPresent();
        }

        /** Empty if the cell is blank or there is no such column. */
        public String textIfAny(String name) {
            return find(name).map(column -> column.text(index)).orElse("");
        }

        /** A name, which must not be blank. */
        public String text(String name) {
            if (column(name).isBlank(index)) {
                refuse(name, "Write a name.");
            }
            return textIfAny(name);
        }

        public double number(String name, Rule rule) {
            return number(column(name), rule);
        }

        /** The column may be left out, but if it is there, no cell may be blank. */
        public double number(String name, Rule rule, double absent) {
            return hasColumn(name) ? number(name, rule) : absent;
        }

        public double number(Column column, Rule rule) {
            double value = column.number(index);
            if (rule.allows.test(value)) {
                return value;
            }
            refuseNumber(column, "Write " + rule.wanted + ".");
            return 1;
        }

        public boolean flag(String name) {
            String text = column(name).text(index);
            if (!YES.matcher(text).matches() && !NO.matcher(text).matches()) {
                refuse(name, "Write true or false.");
            }
            return YES.matcher(text).matches();
        }

        public void refuse(String name, String cure) {
            report(column(name), "is not allowed here.", cure);
        }

        public void refuseNumber(Column column, String cure) {
            report(column, Double.isNaN(column.number(index)) ? "is not a number." : "is not allowed here.", cure);
        }

        private void report(Column column, String fault, String cure) {
            problems.addOfKind(
                    column,
                    () -> new Problem(
                            column.place(index),
                            column.isBlank(index)
                                    ? "The cell is blank."
                                    : Words.quote(column.text(index)) + " " + fault,
                            cure));
        }
    }
}
