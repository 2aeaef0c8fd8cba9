/** Concave piecewise-linear value functions, and how they learn. */
@NullMarked
package dev.gridwright.adp.value;

import org.jspecify.annotations.NullMarked;
