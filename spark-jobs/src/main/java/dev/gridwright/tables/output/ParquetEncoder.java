package dev.gridwright.tables.output;

import dev.gridwright.files.FileSystems;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Snappy Parquet, in row groups small enough that many tables can be open at once. */
final class ParquetEncoder implements RowEncoder {
    private static final Map<String, String> FORMAT_VERSION = Map.of("gridwright.table.format", "1");
    private static final long ROW_GROUP_BYTES = 4 << 20;
    private static final int PAGE_BYTES = 128 << 10;

    private final ParquetWriter<Object[]> writer;

    ParquetEncoder(OutputStream out, List<OutputColumn> columns) throws IOException {
        writer = new Builder(out, columns)
                .withConf(FileSystems.configuration())
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withPageSize(PAGE_BYTES)
                .withDictionaryPageSize(PAGE_BYTES)
                .build();
    }

    @Override
    public void write(@Nullable Object[] cells) throws IOException {
        writer.write(cells);
    }

    @Override
    public void finish() throws IOException {
        writer.close();
    }

    private static final class Builder extends ParquetWriter.Builder<Object[], Builder> {
        private final List<OutputColumn> columns;

        Builder(OutputStream out, List<OutputColumn> columns) {
            super(new StreamOutputFile(out));
            this.columns = columns;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // Deprecated, and yet abstract.
        protected WriteSupport<Object[]> getWriteSupport(Configuration configuration) {
            return new Rows(columns);
        }
    }

    private static final class Rows extends WriteSupport<Object[]> {
        private final List<OutputColumn> columns;
        private @Nullable RecordConsumer consumer;

        Rows(List<OutputColumn> columns) {
            this.columns = columns;
        }

        @Override
        @SuppressWarnings("deprecation") // Deprecated, and yet abstract.
        public WriteContext init(Configuration configuration) {
            return new WriteContext(
                    new MessageType("table", columns.stream().map(Rows::field).toList()), FORMAT_VERSION);
        }

        private static Type field(OutputColumn column) {
            var field = switch (column.type()) {
                case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE);
                case INTEGER -> Types.optional(PrimitiveTypeName.INT64);
                case TEXT -> Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
                case TIME ->
                    Types.optional(PrimitiveTypeName.INT64)
                            .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MICROS));
                case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
            };
            return field.named(column.name());
        }

        @Override
        public void prepareForWrite(RecordConsumer consumer) {
            this.consumer = consumer;
        }

        @Override
        public void write(Object[] cells) {
            RecordConsumer row = Objects.requireNonNull(consumer);
            row.startMessage();
            for (int i = 0; i < cells.length; i++) {
                if (cells[i] != null) {
                    OutputColumn column = columns.get(i);
                    row.startField(column.name(), i);
                    add(row, column.type(), cells[i]);
                    row.endField(column.name(), i);
                }
            }
            row.endMessage();
        }

        private static void add(RecordConsumer row, OutputColumn.Type type, Object cell) {
            switch (type) {
                case NUMBER -> row.addDouble(((Number) cell).doubleValue());
                case INTEGER -> row.addLong(((Number) cell).longValue());
                case TEXT -> row.addBinary(Binary.fromString((String) cell));
                case TIME -> row.addLong(epochMicros((Instant) cell));
                case BOOLEAN -> row.addBoolean((Boolean) cell);
            }
        }

        private static long epochMicros(Instant time) {
            return time.getEpochSecond() * 1_000_000 + time.getNano() / 1_000;
        }
    }
}
