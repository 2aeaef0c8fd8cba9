package dev.gridwright.scenario.network;

import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;

/** One of the grid's tables, read by row. A bad cell is reported, and reads as 1 so that the reading goes on. */
final class Rows {
    /** What a cell may hold, and the words that ask for it. */
    record Rule(DoublePredicate allows, String wanted) {
        static final Rule ANY = new Rule(value -> Math.abs(value) <= 1e12, "a number");
        static final Rule AMOUNT = within(0, 1e12, "a number of at least 0");
        static final Rule COUNT = new Rule(
                value -> value >= 0 && value <= 20 && value == Math.rint(value), "a whole number from 0 to 20");

        static Rule within(double least, double most, String wanted) {
            return new Rule(value -> value >= least && value <= most, wanted);
        }
    }

    private final Table table;
    private final Problems problems;
    private final Map<String, Optional<Column>> asked = new HashMap<>();

    private Rows(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
    }

    /** Reads each row, and then points out the columns that look like a misspelling of one that was asked for. */
    static void read(Table table, Problems problems, Consumer<Row> reader) {
        problems.addWarnings(table.source().warnings());
        Rows rows = new Rows(table, problems);
        problems.attempt(() -> {
            for (int index = 0; index < table.rows(); index++) {
                reader.accept(rows.new Row(index));
            }
            rows.warnOfUnread();
            return table;
        });
    }

    private void warnOfUnread() {
        Set<Column> read = new HashSet<>();
        asked.values().forEach(column -> column.ifPresent(read::add));
        List<String> unread = table.columns().stream()
                .filter(column -> !read.contains(column))
                .map(Column::name)
                .toList();
        if (table.rows() > 0 && !unread.isEmpty()) {
            problems.warn(table.place(), "These columns are not used: " + Words.list(unread) + ".");
        }
    }

    /** A spreadsheet or Parquet file may give bus 7 as 7.0. */
    static String name(String text) {
        return text.strip().replaceFirst("^([0-9]+)\\.0+$", "$1");
    }

    final class Row {
        final int index;

        private Row(int index) {
            this.index = index;
        }

        private Optional<Column> find(String name) {
            return asked.computeIfAbsent(name, table::find);
        }

        private Column column(String name) {
            return find(name).orElseGet(() -> table.column(name));
        }

        String place(String name) {
            return find(name).map(column -> column.place(index)).orElse(table.place());
        }

        boolean hasColumn(String name) {
            return find(name).isPresent();
        }

        /** Empty if the cell is blank or there is no such column. */
        String textIfAny(String name) {
            return find(name).map(column -> name(column.text(index))).orElse("");
        }

        String text(String name) {
            if (column(name).isBlank(index)) {
                refuse(name, "Write a name.");
            }
            return textIfAny(name);
        }

        double number(String name, Rule rule) {
            double value = column(name).number(index);
            if (!rule.allows.test(value)) {
                refuse(name, "Write " + rule.wanted + ".");
                return 1;
            }
            return value;
        }

        /** The column may be left out, but if it is there, no cell may be blank. */
        double number(String name, Rule rule, double absent) {
            return hasColumn(name) ? number(name, rule) : absent;
        }

        boolean flag(String name) {
            String text = hasColumn(name) ? Words.fold(textIfAny(name)) : "false";
            if (!text.matches("true|yes|1|false|no|0")) {
                refuse(name, "Write true or false.");
            }
            return text.matches("true|yes|1");
        }

        void refuse(String name, String cure) {
            Column column = column(name);
            String description = column.isBlank(index)
                    ? "The cell is blank."
                    : Words.quote(column.text(index)) + " is not allowed here.";
            problems.addOfKind(column, () -> new Problem(column.place(index), description, cure));
        }
    }
}
