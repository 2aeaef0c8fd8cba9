/** Speed and memory, as ratios within one run. Run nothing else beside them. */
@NullMarked
package dev.gridwright.benchmarks;

import org.jspecify.annotations.NullMarked;
