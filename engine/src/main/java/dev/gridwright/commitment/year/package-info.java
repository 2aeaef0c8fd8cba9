/** Commits a fixed plan through the whole series, week by week, to show what it really costs. */
@NullMarked
package dev.gridwright.commitment.year;

import org.jspecify.annotations.NullMarked;
