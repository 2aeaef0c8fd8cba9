/** Hourly series, and what is known of them ahead of time. */
@NullMarked
package dev.gridwright.series;

import org.jspecify.annotations.NullMarked;
