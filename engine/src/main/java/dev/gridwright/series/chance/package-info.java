/** Seeded random draws. */
@NullMarked
package dev.gridwright.series.chance;

import org.jspecify.annotations.NullMarked;
