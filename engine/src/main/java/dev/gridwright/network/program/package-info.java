/**
 * The equations of Go, Munoz and Watson, "Assessing the economic value of co-optimized grid-scale energy storage
 * investments in supporting high renewable portfolio standards" (2016), by the paper's numbers.
 */
@NullMarked
package dev.gridwright.network.program;

import org.jspecify.annotations.NullMarked;
