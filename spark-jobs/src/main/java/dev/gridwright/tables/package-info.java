/** Tables as people save them: CSV, Excel and Parquet, and the hourly series in them. */
@NullMarked
package dev.gridwright.tables;

import org.jspecify.annotations.NullMarked;
