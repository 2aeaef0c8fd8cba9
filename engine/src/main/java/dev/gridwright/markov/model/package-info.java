/** The plants, and the tree of futures in which they are built. */
@NullMarked
package dev.gridwright.markov.model;

import org.jspecify.annotations.NullMarked;
