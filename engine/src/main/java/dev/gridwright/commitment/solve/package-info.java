/** Finds a plan and its bound on the modelled periods, and the plans to compare it with. */
@NullMarked
package dev.gridwright.commitment.solve;

import org.jspecify.annotations.NullMarked;
