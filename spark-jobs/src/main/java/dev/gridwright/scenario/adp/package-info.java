/** Reads a scenario for {@code adp}. */
@NullMarked
package dev.gridwright.scenario.adp;

import org.jspecify.annotations.NullMarked;
