/** Finds the cheapest plan: as one MIP, by Benders and Dantzig-Wolfe (sections 3 and 4), or by the screening curve. */
@NullMarked
package dev.gridwright.markov.solve;

import org.jspecify.annotations.NullMarked;
