/** Reads a scenario for the operating model, with its weather years and risks. */
@NullMarked
package dev.gridwright.scenario.operating;

import org.jspecify.annotations.NullMarked;
