/** One way to state an LP or a MILP, with ojAlgo and HiGHS behind it. */
@NullMarked
package dev.gridwright.solver;

import org.jspecify.annotations.NullMarked;
