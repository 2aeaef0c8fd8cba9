/** Tables in CSV, Excel and Parquet, on any Hadoop file system. */
@NullMarked
package dev.gridwright.tables;

import org.jspecify.annotations.NullMarked;
