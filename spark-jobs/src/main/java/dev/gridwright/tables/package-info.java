/** Reads tables as people save them: CSV, Excel and Parquet. */
@NullMarked
package dev.gridwright.tables;

import org.jspecify.annotations.NullMarked;
