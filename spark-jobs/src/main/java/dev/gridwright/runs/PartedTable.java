package dev.gridwright.runs;

import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableFormat;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet table that tasks write, each its own numbered part. A part's name holds the fingerprint of its inputs, so a task
 * left over from a run with other inputs cannot pass its rows off as this one's.
 */
public record PartedTable(Location runFolder, String name, String fingerprint, List<OutputColumn> columns) {
    private static final String EXTENSION = TableFormat.PARQUET.extension();

    private Location folder() {
        return runFolder.resolve(name + EXTENSION);
    }

    private String partName(long part) {
        return String.format(Locale.ROOT, "part-%06d-%s", part, fingerprint);
    }

    private Location partFile(long part) {
        return folder().resolve(partName(part) + EXTENSION);
    }

    public boolean has(long part) throws IOException {
        return partFile(part).exists();
    }

    public TableWriter open(long part) throws IOException {
        return TableWriter.open(folder(), partName(part), List.of(TableFormat.PARQUET), columns);
    }

    /** Empty if the part is missing or damaged, so that it is made again. */
    public Optional<Table> read(long part, long rows) throws IOException {
        try {
            return has(part)
                    ? Optional.of(Table.read(partFile(part))).filter(table -> table.rows() == rows)
                    : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** On the driver, once every task is done: clears out what stopped tasks left, and checks that all parts came. */
    void complete(long parts) throws IOException {
        long found = 0;
        if (folder().exists()) {
            for (Location each : folder().list()) {
                String file = each.name();
                if (file.endsWith(fingerprint + EXTENSION)) {
                    found++;
                } else if (file.startsWith("part-") || AtomicFile.isLeftOver(file)) {
                    each.delete();
                }
            }
        }
        if (found != parts) {
            throw new InputException(
                    "--out",
                    "The tasks wrote " + parts + " parts, but " + folder() + " has " + found + ".",
                    "Choose a folder that the driver and every executor share.");
        }
    }

    /** One CSV file of all parts, made a part at a time. */
    void writeCsv(long parts) throws IOException {
        try (TableWriter csv = TableWriter.open(runFolder, name, List.of(TableFormat.CSV), columns)) {
            @Nullable Object[] cells = new Object[columns.size()];
            for (long part = 0; part < parts; part++) {
                Table table = Table.read(partFile(part));
                for (int row = 0; row < table.rows(); row++) {
                    for (int index = 0; index < cells.length; index++) {
                        cells[index] = cell(
                                table.columns().get(index),
                                row,
                                columns.get(index).type());
                    }
                    csv.write(cells);
                }
            }
            csv.commit();
        }
    }

    private static @Nullable Object cell(Column column, int row, OutputColumn.Type type) {
        if (column.isBlank(row)) {
            return null;
        }
        return switch (type) {
            case NUMBER -> column.number(row);
            case INTEGER -> (long) column.number(row);
            case TIME -> OffsetDateTime.parse(column.text(row)).toInstant();
            case TEXT -> column.text(row);
            case BOOLEAN -> Boolean.parseBoolean(column.text(row));
        };
    }
}
