/** What {@code commitment} runs, writes and prints. */
@NullMarked
package dev.gridwright.studies.commitment;

import org.jspecify.annotations.NullMarked;
