/** Our own solvers of the lookahead, which use its structure and the last hour's answer. */
@NullMarked
package dev.gridwright.dispatch.kernel;

import org.jspecify.annotations.NullMarked;
