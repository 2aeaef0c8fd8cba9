/** The paper's equations as a mixed-integer program. */
@NullMarked
package dev.gridwright.commitment.program;

import org.jspecify.annotations.NullMarked;
