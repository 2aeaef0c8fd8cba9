/** Holds a schedule against the paper's rules. It shares no equation with the program, and must not import it. */
@NullMarked
package dev.gridwright.commitment.check;

import org.jspecify.annotations.NullMarked;
