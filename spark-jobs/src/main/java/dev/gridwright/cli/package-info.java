/** The command line: one small class for each command. */
@NullMarked
package dev.gridwright.cli;

import org.jspecify.annotations.NullMarked;
