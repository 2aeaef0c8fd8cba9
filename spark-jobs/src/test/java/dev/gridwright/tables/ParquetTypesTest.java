package dev.gridwright.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.files.Location;
import dev.gridwright.tables.times.RowTimes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParquetTypesTest {
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message table {
              optional int96 spark;
              optional int64 pandas (TIMESTAMP(NANOS,false));
              optional int64 duckdb (TIMESTAMP(MICROS,true));
              optional int32 day (DATE);
              optional float single;
              optional int32 small (DECIMAL(9,2));
              optional fixed_len_byte_array(2) wide (DECIMAL(4,1));
              optional int32 unsigned (INTEGER(32,false));
              optional double absent;
              repeated double nested;
            }""");

    @ParameterizedTest
    @EnumSource(names = {"UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD", "LZ4_RAW"})
    void readsTheTypesThatOtherProgramsWrite(CompressionCodecName codec, @TempDir Path folder) throws IOException {
        // 01:00 on the second day of 1970, whose first day is Julian day 2,440,588.
        long seconds = 25 * 3600;
        Group row = new SimpleGroup(SCHEMA)
                .append("spark", new NanoTime(2_440_589, 3600_000_000_000L))
                .append("pandas", seconds * 1_000_000_000)
                .append("duckdb", seconds * 1_000_000)
                .append("day", 1)
                .append("single", 0.494f)
                .append("small", 12_345)
                .append("wide", Binary.fromConstantByteArray(new byte[] {1, 0}))
                .append("unsigned", -1)
                .append("nested", 1.0);
        Path file = folder.resolve("types.parquet");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(SCHEMA)
                .withCompressionCodec(codec)
                .build()) {
            writer.write(row);
        }

        Table table = Table.read(Location.of(file.toString()));

        assertThat(table.columns().subList(0, 3))
                .extracting(column -> RowTimes.instants(column).get(0))
                .containsOnly(Instant.parse("1970-01-02T01:00:00Z"));
        assertThat(table.column("day").text(0)).isEqualTo("1970-01-02");
        assertThat(table.columns().subList(4, table.columns().size()))
                .extracting(column -> column.number(0))
                .containsExactly(0.494, 123.45, 25.6, Math.pow(2, 32) - 1, Double.NaN);
    }
}
