/** From columns of tables to hourly series on one timeline: units, repairs and the join by time. */
@NullMarked
package dev.gridwright.tables.hourly;

import org.jspecify.annotations.NullMarked;
