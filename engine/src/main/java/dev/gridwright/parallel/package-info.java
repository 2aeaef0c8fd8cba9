/** Maps a function over tasks, on one thread or on a cluster, with the same answer. */
@NullMarked
package dev.gridwright.parallel;

import org.jspecify.annotations.NullMarked;
