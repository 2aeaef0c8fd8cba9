/** Chooses the days or weeks that stand for a year. */
@NullMarked
package dev.gridwright.series.representative;

import org.jspecify.annotations.NullMarked;
