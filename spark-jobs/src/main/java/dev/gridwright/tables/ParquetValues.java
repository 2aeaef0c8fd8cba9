package dev.gridwright.tables;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** Turns each Parquet type into a number or a text. */
final class ParquetValues {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetValues() {}

    /** What copies a reader's current value, which is not null, to the end of the cells. */
    static Consumer<ColumnReader> copier(PrimitiveType type, Cells cells) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            ChronoUnit unit = ChronoUnit.valueOf(stamp.getUnit().name());
            String zone = stamp.isAdjustedToUTC() ? "Z" : "";
            return in ->
                    cells.add(LocalDateTime.ofInstant(Instant.EPOCH.plus(in.getLong(), unit), ZoneOffset.UTC) + zone);
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return in -> cells.add(LocalDate.ofEpochDay(in.getInteger()).toString());
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            ChronoUnit unit = ChronoUnit.valueOf(time.getUnit().name());
            return in -> cells.add(LocalTime.MIDNIGHT
                    .plus(unscaled(type, in).longValue(), unit)
                    .toString());
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return in -> cells.add(new BigDecimal(unscaled(type, in), decimal.getScale()).doubleValue());
        }
        boolean unsigned = meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned();
        return switch (type.getPrimitiveTypeName()) {
            case DOUBLE -> in -> cells.add(in.getDouble());
            // By way of its digits, a float's 0.494 stays 0.494 and does not become 0.49399998.
            case FLOAT -> in -> cells.add(Double.parseDouble(Float.toString(in.getFloat())));
            case INT32 ->
                in -> cells.add((double) (unsigned ? Integer.toUnsignedLong(in.getInteger()) : in.getInteger()));
            case INT64 -> in -> cells.add((double) in.getLong());
            case INT96 ->
                in -> cells.add(legacyTimestamp(in.getBinary().toByteBuffer()).toString());
            case BOOLEAN -> in -> cells.add(Boolean.toString(in.getBoolean()));
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                in -> cells.add(in.getBinary().toStringUsingUTF8().strip());
        };
    }

    private static BigInteger unscaled(PrimitiveType type, ColumnReader in) {
        PrimitiveTypeName stored = type.getPrimitiveTypeName();
        if (stored == PrimitiveTypeName.INT32 || stored == PrimitiveTypeName.INT64) {
            return BigInteger.valueOf(stored == PrimitiveTypeName.INT32 ? in.getInteger() : in.getLong());
        }
        return new BigInteger(in.getBinary().getBytes());
    }

    /** Spark's default: the nanosecond of the day, then the Julian day, in UTC. */
    private static Instant legacyTimestamp(ByteBuffer bytes) {
        long nanos = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
        return Instant.EPOCH
                .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
                .plusNanos(nanos);
    }
}
