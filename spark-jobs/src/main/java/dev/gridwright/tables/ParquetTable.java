package dev.gridwright.tables;

import dev.gridwright.files.FileBytes;
import dev.gridwright.files.FileSystems;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** Reads a Parquet file, or a folder of them with its {@code name=value} subfolders. Nested columns are left out. */
final class ParquetTable {
    private static final int DEEPEST_FOLDER = 8;

    private final Location whole;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private final Map<Location, String> sha256 = new LinkedHashMap<>();
    private final NavigableMap<Integer, Location> fileByFirstRow = new TreeMap<>();
    private int rows;
    private long unpackedBytes;

    private ParquetTable(Location whole) {
        this.whole = whole;
    }

    static Table read(FileBytes content, TableOptions options) {
        ParquetTable table = new ParquetTable(content.file());
        table.append(content);
        return table.finish(options);
    }

    static Table readFolder(Location folder, TableOptions options) throws IOException {
        ParquetTable table = new ParquetTable(folder);
        table.appendFolder(folder, 0);
        if (table.sha256.isEmpty()) {
            throw new InputException(
                    folder.toString(), "This folder holds no Parquet file.", "Name the table's own file.");
        }
        return table.finish(options);
    }

    private void appendFolder(Location folder, int depth) throws IOException {
        for (Location entry : folder.list()) {
            String name = entry.name();
            int equals = name.indexOf('=');
            if (name.startsWith("_") || name.startsWith(".")) {
                continue;
            }
            if (entry.isFolder()) {
                if (equals > 0 && depth < DEEPEST_FOLDER) {
                    int firstRow = rows;
                    appendFolder(entry, depth + 1);
                    fillPartition(name.substring(0, equals), name.substring(equals + 1), firstRow);
                }
            } else if (name.endsWith(".parquet") || name.endsWith(".parq") || !name.contains(".")) {
                append(FileBytes.read(entry, Limits.FILE_BYTES));
            }
        }
    }

    private void fillPartition(String name, String value, int firstRow) {
        Cells cells = cellsFrom(name, firstRow);
        while (cells.size() < rows) {
            cells.add(value);
        }
    }

    private Cells cellsFrom(String name, int row) {
        Cells cells = columns.computeIfAbsent(name, unused -> new Cells());
        cells.padTo(row);
        return cells;
    }

    private void append(FileBytes content) {
        sha256.put(content.file(), content.sha256());
        fileByFirstRow.put(rows, content.file());
        var options = HadoopReadOptions.builder(FileSystems.configuration()).usePageChecksumVerification(true);
        try (ParquetFileReader reader = ParquetFileReader.open(new InMemory(content.bytes()), options.build())) {
            FileMetaData about = reader.getFileMetaData();
            List<ColumnDescriptor> flat = about.getSchema().getColumns().stream()
                    .filter(column -> column.getPath().length == 1 && column.getMaxRepetitionLevel() == 0)
                    .toList();
            flat.forEach(column -> cellsFrom(column.getPath()[0], rows));
            for (BlockMetaData group : reader.getRowGroups()) {
                unpackedBytes += group.getTotalByteSize();
                group.getColumns().forEach(column -> refuseRareCodec(column.getCodec(), content.file()));
            }
            Limits.check(whole, rows + reader.getRecordCount(), columns.size());
            Limits.check(whole, unpackedBytes, Limits.FILE_BYTES, "unpacked bytes");
            for (PageReadStore group = reader.readNextRowGroup(); group != null; group = reader.readNextRowGroup()) {
                appendGroup(group, about, flat);
            }
        } catch (IOException | RuntimeException damage) {
            throw FileBytes.damaged(content.file(), "Parquet", damage);
        }
    }

    private static void refuseRareCodec(CompressionCodecName codec, Location file) {
        if (codec == CompressionCodecName.BROTLI || codec == CompressionCodecName.LZO) {
            throw new InputException(
                    file.toString(),
                    codec + " compression cannot be read.",
                    "Write the file with snappy, zstd or gzip.");
        }
    }

    private void appendGroup(PageReadStore group, FileMetaData about, List<ColumnDescriptor> flat) {
        Limits.check(whole, rows + group.getRowCount(), columns.size());
        var ignoring = new DummyRecordConverter(about.getSchema()).getRootConverter();
        var store = new ColumnReadStoreImpl(group, ignoring, about.getSchema(), about.getCreatedBy());
        for (ColumnDescriptor column : flat) {
            Cells cells = cellsFrom(column.getPath()[0], rows);
            long others = columns.values().stream().mapToLong(Cells::characters).sum() - cells.characters();
            ColumnReader values = store.getColumnReader(column);
            Consumer<ColumnReader> copy = ParquetValues.copier(column.getPrimitiveType(), cells);
            for (long row = 0; row < group.getRowCount(); row++) {
                if (values.getCurrentDefinitionLevel() == column.getMaxDefinitionLevel()) {
                    copy.accept(values);
                } else {
                    cells.add("");
                }
                values.consume();
                // One long text in a dictionary can fill any number of rows.
                Limits.check(whole, others + cells.characters(), Limits.FILE_BYTES, "unpacked bytes");
            }
        }
        rows += (int) group.getRowCount();
    }

    private Table finish(TableOptions options) {
        DecimalMarks marks = new DecimalMarks(List.copyOf(columns.values()), options.decimal(), true);
        List<Column> finished = new ArrayList<>();
        columns.forEach((name, cells) -> {
            cells.padTo(rows);
            finished.add(new Column(name.strip(), "", cells, marks, this::place));
        });
        return new Table(
                new Table.Source(whole.toString(), "Parquet", sha256, List.of(), Optional.empty()), finished, rows);
    }

    private String place(int row) {
        Map.Entry<Integer, Location> part = fileByFirstRow.headMap(row, true).lastEntry();
        return part.getValue() + ", row " + (row - part.getKey() + 1);
    }

    private record InMemory(byte[] bytes) implements InputFile {
        @Override
        public long getLength() {
            return bytes.length;
        }

        @Override
        public SeekableInputStream newStream() {
            ByteArrayInputStream in = new ByteArrayInputStream(bytes);
            return new DelegatingSeekableInputStream(in) {
                @Override
                public long getPos() {
                    return (long) bytes.length - in.available();
                }

                @Override
                public void seek(long position) throws IOException {
                    in.reset();
                    in.skipNBytes(position);
                }
            };
        }

        @Override
        public String toString() {
            return "the file";
        }
    }
}
