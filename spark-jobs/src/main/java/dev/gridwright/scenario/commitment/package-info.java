/** Reads a scenario for {@code commitment}. */
@NullMarked
package dev.gridwright.scenario.commitment;

import org.jspecify.annotations.NullMarked;
