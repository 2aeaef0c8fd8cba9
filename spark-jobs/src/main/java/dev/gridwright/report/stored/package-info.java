/** A finished run as a report reads it: its summary, its scenario and its tables. */
@NullMarked
package dev.gridwright.report.stored;

import org.jspecify.annotations.NullMarked;
