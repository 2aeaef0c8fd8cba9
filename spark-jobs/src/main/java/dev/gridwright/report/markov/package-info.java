/** The page of {@code markov}. */
@NullMarked
package dev.gridwright.report.markov;

import org.jspecify.annotations.NullMarked;
