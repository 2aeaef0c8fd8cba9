/** Writes tables as Parquet and CSV. */
@NullMarked
package dev.gridwright.tables.output;

import org.jspecify.annotations.NullMarked;
