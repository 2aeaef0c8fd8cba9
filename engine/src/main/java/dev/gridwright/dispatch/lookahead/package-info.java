/** One hour's linear program: its data, and its plain statement. */
@NullMarked
package dev.gridwright.dispatch.lookahead;

import org.jspecify.annotations.NullMarked;
