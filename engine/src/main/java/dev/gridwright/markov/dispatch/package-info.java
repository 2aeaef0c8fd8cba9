/** The Markov decision process of section 2: how given plant is best run. */
@NullMarked
package dev.gridwright.markov.dispatch;

import org.jspecify.annotations.NullMarked;
