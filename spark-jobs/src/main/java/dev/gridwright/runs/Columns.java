package dev.gridwright.runs;

import dev.gridwright.series.Timeline;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result table's columns, each beside how it is filled from a row's subject.
 *
 * @param <T> what one row is about
 */
public final class Columns<T> {
    private final List<OutputColumn> columns = new ArrayList<>();
    private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

    /** Rows that are known by their place, from 0. */
    public static Stream<Integer> places(int count) {
        return IntStream.range(0, count).boxed();
    }

    public Columns<T> add(String name, OutputColumn.Type type, Function<T, @Nullable Object> cell) {
        columns.add(new OutputColumn(name, type));
        cells.add(cell);
        return this;
    }

    /** The cell is blank for what is undefined or unlimited, and a zero has no sign. */
    public Columns<T> number(String name, ToDoubleFunction<T> cell) {
        return add(name, OutputColumn.Type.NUMBER, row -> Json.finite(cell.applyAsDouble(row) + 0.0));
    }

    public Columns<T> integer(String name, ToLongFunction<T> cell) {
        return add(name, OutputColumn.Type.INTEGER, cell::applyAsLong);
    }

    public Columns<T> text(String name, Function<T, @Nullable String> cell) {
        return add(name, OutputColumn.Type.TEXT, cell::apply);
    }

    public Columns<T> flag(String name, Predicate<T> cell) {
        return add(name, OutputColumn.Type.BOOLEAN, cell::test);
    }

    /** The row of the series, and its time if it has one. */
    public Columns<T> hour(Timeline timeline, ToIntFunction<T> row) {
        integer("hour", row::applyAsInt);
        Instant start = timeline.start();
        return start == null
                ? this
                : add("time", OutputColumn.Type.TIME, each -> start.plus(row.applyAsInt(each), ChronoUnit.HOURS));
    }

    public List<OutputColumn> heading() {
        return List.copyOf(columns);
    }

    /** Adds one row to a table that has this {@link #heading}. */
    public void append(TableWriter table, T subject) {
        @Nullable Object[] row = new Object[cells.size()];
        for (int index = 0; index < row.length; index++) {
            row[index] = cells.get(index).apply(subject);
        }
        try {
            table.write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a whole table, on the driver. */
    public void write(RunFolder folder, String name, Stream<T> rows) throws IOException {
        try (TableWriter table = folder.table(name, columns)) {
            rows.forEachOrdered(row -> append(table, row));
            table.commit();
        }
    }
}
