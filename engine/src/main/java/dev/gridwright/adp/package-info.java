/** Approximate dynamic programming over seasons and decades, after Powell et al., "SMART" (2012). */
@NullMarked
package dev.gridwright.adp;

import org.jspecify.annotations.NullMarked;
