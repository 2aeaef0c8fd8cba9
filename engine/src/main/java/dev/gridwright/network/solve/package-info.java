/** The two methods, the check on every day, and the paper's comparison. */
@NullMarked
package dev.gridwright.network.solve;

import org.jspecify.annotations.NullMarked;
