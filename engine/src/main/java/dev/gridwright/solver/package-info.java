/** One way to state a linear program, with ojAlgo and HiGHS behind it. */
@NullMarked
package dev.gridwright.solver;

import org.jspecify.annotations.NullMarked;
