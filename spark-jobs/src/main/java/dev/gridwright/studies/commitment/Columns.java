package dev.gridwright.studies.commitment;

import dev.gridwright.runs.RunFolder;
import dev.gridwright.series.Timeline;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A table's columns, each beside how it is filled from a row's subject. */
final class Columns<T> {
    private final List<OutputColumn> columns = new ArrayList<>();
    private final List<Function<T, Object>> cells = new ArrayList<>();

    Columns<T> add(String name, OutputColumn.Type type, Function<T, Object> cell) {
        columns.add(new OutputColumn(name, type));
        cells.add(cell);
        return this;
    }

    Columns<T> number(String name, ToDoubleFunction<T> cell) {
        return add(name, OutputColumn.Type.NUMBER, cell::applyAsDouble);
    }

    Columns<T> integer(String name, ToIntFunction<T> cell) {
        return add(name, OutputColumn.Type.INTEGER, cell::applyAsInt);
    }

    /** The row of the series, and its time if it has one. */
    Columns<T> hour(Timeline timeline, ToIntFunction<T> row) {
        integer("hour", row);
        Instant start = timeline.start();
        return start == null
                ? this
                : add("time", OutputColumn.Type.TIME, each -> start.plus(row.applyAsInt(each), ChronoUnit.HOURS));
    }

    void write(RunFolder folder, String name, Stream<T> rows) throws IOException {
        try (TableWriter table = folder.table(name, columns)) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                T row = each.next();
                table.write(cells.stream().map(cell -> cell.apply(row)).toArray());
            }
            table.commit();
        }
    }
}
