/** What {@code markov} runs, writes and prints. */
@NullMarked
package dev.gridwright.studies.markov;

import org.jspecify.annotations.NullMarked;
