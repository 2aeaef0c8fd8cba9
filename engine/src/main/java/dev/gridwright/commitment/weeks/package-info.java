/** Chooses the weeks that stand for a year. */
@NullMarked
package dev.gridwright.commitment.weeks;

import org.jspecify.annotations.NullMarked;
