package dev.gridwright.tables.output;

import java.time.Instant;

/** A column of a table that we write. Any cell may also be null. */
public record OutputColumn(String name, Type type) {
    public enum Type {
        /** Any {@link Number}, stored as a double. */
        NUMBER,
        /** An {@link Integer} or a {@link Long}, stored in 64 bits. */
        INTEGER,
        /** A {@link String}. */
        TEXT,
        /** An {@link Instant}, stored as a UTC timestamp in microseconds. */
        TIME,
        /** A {@link Boolean}. */
        BOOLEAN;

        boolean holds(Object cell) {
            return switch (this) {
                case NUMBER -> cell instanceof Number;
                case INTEGER -> cell instanceof Integer || cell instanceof Long;
                case TEXT -> cell instanceof String;
                case TIME -> cell instanceof Instant;
                case BOOLEAN -> cell instanceof Boolean;
            };
        }
    }
}
