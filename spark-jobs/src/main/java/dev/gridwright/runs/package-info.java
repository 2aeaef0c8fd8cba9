/** The run folder: results, checkpoints, and the lock that keeps two runs apart. */
@NullMarked
package dev.gridwright.runs;

import org.jspecify.annotations.NullMarked;
