/** The usual way to size a system: one linear program over a year that is known in advance. */
@NullMarked
package dev.gridwright.invest.foresight;

import org.jspecify.annotations.NullMarked;
