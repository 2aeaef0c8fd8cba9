/** The page of {@code network}. */
@NullMarked
package dev.gridwright.report.network;

import org.jspecify.annotations.NullMarked;
