/**
 * Stabilised Benders decomposition, with no knowledge of grids. It minimises the cost of a plan plus the cost of its
 * blocks, which are convex in the plan. The blocks are tied by one requirement: that their surpluses add up to at
 * least 0, or else a penalty is paid. A block is asked for its best operation at a price on its surplus.
 */
@NullMarked
package dev.gridwright.solver.benders;

import org.jspecify.annotations.NullMarked;
