/** Net demand as a Markov chain that repeats each day. */
@NullMarked
package dev.gridwright.markov.chain;

import org.jspecify.annotations.NullMarked;
