package dev.gridwright.tables.output;

import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.Location;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Streams one table into a file for each format. No file appears before {@link #commit}. */
public final class TableWriter implements Closeable {
    private final List<OutputColumn> columns;
    private final List<AtomicFile> files = new ArrayList<>();
    private final List<RowEncoder> encoders = new ArrayList<>();

    private TableWriter(List<OutputColumn> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Starts {@code folder/baseName} with each format's extension, and makes the folder if need be. */
    public static TableWriter open(
            Location folder, String baseName, List<TableFormat> formats, List<OutputColumn> columns)
            throws IOException {
        List<String> names = columns.stream().map(OutputColumn::name).toList();
        if (names.stream().distinct().count() < names.size()) {
            throw new IllegalArgumentException("The columns of " + baseName + " need distinct names: " + names);
        }
        TableWriter table = new TableWriter(columns);
        try {
            for (TableFormat format : formats) {
                table.start(folder.resolve(baseName + format.extension()), format);
            }
        } catch (IOException | RuntimeException e) {
            table.close();
            throw e;
        }
        return table;
    }

    private void start(Location target, TableFormat format) throws IOException {
        AtomicFile file = AtomicFile.create(target);
        files.add(file);
        encoders.add(
                switch (format) {
                    case PARQUET -> new ParquetEncoder(file.stream(), columns);
                    case CSV -> new CsvEncoder(file.stream(), columns);
                });
    }

    /** One row: for each column, null or what its {@link OutputColumn.Type} holds. The array may be reused. */
    public void write(@Nullable Object... cells) throws IOException {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException("A row needs " + columns.size() + " cells, not " + cells.length);
        }
        for (int i = 0; i < cells.length; i++) {
            Object cell = cells[i];
            if (cell != null && !columns.get(i).type().holds(cell)) {
                throw new IllegalArgumentException(
                        columns.get(i) + " cannot hold a " + cell.getClass().getName());
            }
        }
        for (RowEncoder encoder : encoders) {
            encoder.write(cells);
        }
    }

    /** Puts the files in place, replacing older ones. */
    public void commit() throws IOException {
        for (RowEncoder encoder : encoders) {
            encoder.finish();
        }
        for (AtomicFile file : files) {
            file.commit();
        }
    }

    /** Discards whatever was not committed. */
    @Override
    public void close() throws IOException {
        IOConsumer.forAll(AtomicFile::close, files);
    }
}
