/** A grid, what may be built on it, and the days on which it is operated. */
@NullMarked
package dev.gridwright.network.model;

import org.jspecify.annotations.NullMarked;
