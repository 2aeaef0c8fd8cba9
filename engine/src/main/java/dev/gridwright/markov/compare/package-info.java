/** Simpler ways to plan, and what they cost. */
@NullMarked
package dev.gridwright.markov.compare;

import org.jspecify.annotations.NullMarked;
