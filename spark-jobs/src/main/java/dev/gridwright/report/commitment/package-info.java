/** The page of {@code commitment}. */
@NullMarked
package dev.gridwright.report.commitment;

import org.jspecify.annotations.NullMarked;
