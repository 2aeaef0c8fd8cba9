/** Reads a scenario for {@code markov}. */
@NullMarked
package dev.gridwright.scenario.markov;

import org.jspecify.annotations.NullMarked;
