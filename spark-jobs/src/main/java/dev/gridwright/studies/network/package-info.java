/** What {@code network} runs, writes and prints. */
@NullMarked
package dev.gridwright.studies.network;

import org.jspecify.annotations.NullMarked;
