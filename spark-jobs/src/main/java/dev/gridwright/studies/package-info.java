/** What each command does with a scenario: which model it runs, and what it writes and prints. */
@NullMarked
package dev.gridwright.studies;

import org.jspecify.annotations.NullMarked;
