/** Repeats any study over many scenarios. */
@NullMarked
package dev.gridwright.sweep;

import org.jspecify.annotations.NullMarked;
