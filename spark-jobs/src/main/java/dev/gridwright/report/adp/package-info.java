/** The page of {@code adp}. */
@NullMarked
package dev.gridwright.report.adp;

import org.jspecify.annotations.NullMarked;
