/** The equations of Go, Munoz and Watson (2016), by the paper's numbers. */
@NullMarked
package dev.gridwright.network.program;

import org.jspecify.annotations.NullMarked;
