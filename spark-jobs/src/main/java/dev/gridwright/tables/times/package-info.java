/** When each row of a table is: its time columns, dates, zones and changes of the clock. */
@NullMarked
package dev.gridwright.tables.times;

import org.jspecify.annotations.NullMarked;
