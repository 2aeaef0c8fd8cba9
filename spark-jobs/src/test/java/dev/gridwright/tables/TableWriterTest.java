package dev.gridwright.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gridwright.files.Location;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableFormat;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    private static final List<OutputColumn> COLUMNS = List.of(
            new OutputColumn("time", OutputColumn.Type.TIME),
            new OutputColumn("=wind, Nord.See (MW)", OutputColumn.Type.NUMBER),
            new OutputColumn("n", OutputColumn.Type.INTEGER),
            new OutputColumn("name", OutputColumn.Type.TEXT),
            new OutputColumn("best", OutputColumn.Type.BOOLEAN));

    @TempDir
    Path temp;

    private TableWriter open(List<OutputColumn> columns) throws IOException {
        return TableWriter.open(Location.of(temp.toString()), "t", List.of(TableFormat.values()), columns);
    }

    @Test
    void csvHasPlainNumbersAndNoFormulas() throws IOException {
        try (TableWriter table = open(COLUMNS)) {
            table.write(Instant.EPOCH, 1.5e10, -3, "=1+1", true);
            table.write(Instant.EPOCH, -1e-7, 4L, "-5", null);
            table.write(Instant.EPOCH, null, null, "@Köln", false);
            table.commit();
        }
        assertThat(Files.readAllLines(temp.resolve("t.csv")))
                .containsExactly(
                        "time,\"'=wind, Nord.See (MW)\",n,name,best",
                        "1970-01-01T00:00:00Z,15000000000,-3,'=1+1,true",
                        "1970-01-01T00:00:00Z,-0.0000001,4,-5,",
                        "1970-01-01T00:00:00Z,,,'@Köln,false");
    }

    @Test
    void parquetKeepsNamesTypesAndNulls() throws IOException {
        try (TableWriter table = open(COLUMNS)) {
            table.write(Instant.ofEpochSecond(3600), 0.1, 7, "=Köln", null);
            table.commit();
        }
        try (ParquetFileReader file = ParquetFileReader.open(new LocalInputFile(temp.resolve("t.parquet")))) {
            MessageType schema = file.getFileMetaData().getSchema();
            Group row = new ColumnIOFactory()
                    .getColumnIO(schema)
                    .getRecordReader(file.readNextRowGroup(), new GroupRecordConverter(schema))
                    .read();
            assertThat(file.getFileMetaData().getKeyValueMetaData()).containsEntry("gridwright.table.format", "1");
            assertThat(schema.getType("time").getLogicalTypeAnnotation()).hasToString("TIMESTAMP(MICROS,true)");
            assertThat(row.getLong("time", 0)).isEqualTo(3600 * 1_000_000L);
            assertThat(row.getDouble("=wind, Nord.See (MW)", 0)).isEqualTo(0.1);
            assertThat(row.getLong("n", 0)).isEqualTo(7);
            assertThat(row.getString("name", 0)).isEqualTo("=Köln");
            assertThat(row.getFieldRepetitionCount("best")).isZero();
        }
    }

    @Test
    void aLongTableGoesOutInRowGroupsAndItsNumbersRoundTrip() throws IOException {
        // 600,000 doubles are 4.8 MB, which is more than one row group of 4 MiB.
        double[] numbers = new SplittableRandom(1).doubles(600_000, -1e9, 1e9).toArray();
        try (TableWriter table = open(List.of(new OutputColumn("x", OutputColumn.Type.NUMBER)))) {
            for (double number : numbers) {
                table.write(number);
            }
            table.commit();
        }
        try (ParquetFileReader file = ParquetFileReader.open(new LocalInputFile(temp.resolve("t.parquet")))) {
            assertThat(file.getRowGroups()).hasSize(2);
        }
        assertThat(Files.readAllLines(temp.resolve("t.csv")).stream()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .isEqualTo(numbers);
    }

    @Test
    void aTableThatFailsHalfWayLeavesNothing() throws IOException {
        try (TableWriter table = open(COLUMNS)) {
            table.write(Instant.EPOCH, 1.0, 1, "a", true);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> table.write(Instant.EPOCH, 1.0, 1.5, "a", true))
                    .withMessageContaining("cannot hold a java.lang.Double");
        }
        assertThat(temp).isEmptyDirectory();
    }
}
