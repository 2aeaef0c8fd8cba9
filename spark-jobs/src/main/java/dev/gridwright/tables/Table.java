package dev.gridwright.tables;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table from any file that we read, in memory. It does not change, so threads may share it. */
public final class Table {
    private final String place;
    private final List<Column> columns;
    private final int rows;
    private final Map<Location, String> sha256;

    Table(String place, List<Column> columns, int rows, Map<Location, String> sha256) {
        this.place = place;
        this.columns = List.copyOf(columns);
        this.rows = rows;
        this.sha256 = sha256;
    }

    /** Reads a file, or a folder of Parquet files. */
    public static Table read(Location file) {
        try {
            if (file.isFolder()) {
                return ParquetTable.readFolder(file);
            }
            FileBytes content = FileBytes.read(file, Limits.FILE_BYTES);
            if (content.startsWith("PAR1")) {
                return ParquetTable.read(content);
            }
            List<CSVRecord> records = CSVParser.parse(
                            new String(content.bytes(), StandardCharsets.UTF_8), CSVFormat.DEFAULT)
                    .getRecords();
            List<Column> columns = new ArrayList<>();
            for (int i = 0; i < records.get(0).size(); i++) {
                Cells cells = new Cells();
                for (CSVRecord record : records.subList(1, records.size())) {
                    cells.add(i < record.size() ? record.get(i).strip() : "");
                }
                columns.add(new Column(records.get(0).get(i).strip(), cells, row -> file + ":" + (row + 2)));
            }
            return new Table(file + ":1", columns, records.size() - 1, Map.of(file, content.sha256()));
        } catch (IOException failure) {
            throw FileBytes.unreadable(file, failure);
        }
    }

    /** Where the header is. */
    public String place() {
        return place;
    }

    public int rows() {
        return rows;
    }

    public List<Column> columns() {
        return columns;
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** The column of this name, in any letter case and padding. */
    public Optional<Column> find(String name) {
        return columns.stream()
                .filter(each -> Words.fold(each.name()).equals(Words.fold(name)))
                .findFirst();
    }

    /** As {@link #find}, but a missing column is bad input. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        place, "There is no column " + Words.quote(name) + ".", Words.suggest(name, names())));
    }

    /** The hash of each file that was read. */
    public Map<Location, String> sha256() {
        return sha256;
    }
}
