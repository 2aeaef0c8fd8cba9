package dev.gridwright.tables.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns rows that match their columns into one format's bytes. */
interface RowEncoder {
    void write(@Nullable Object[] cells) throws IOException;

    /** Writes out whatever is buffered, and the format's footer. */
    void finish() throws IOException;
}
