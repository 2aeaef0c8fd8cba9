/** One way to state an LP or a MILP, with ojAlgo and HiGHS behind it, and the limits, clock and tree of a search. */
@NullMarked
package dev.gridwright.solver;

import org.jspecify.annotations.NullMarked;
