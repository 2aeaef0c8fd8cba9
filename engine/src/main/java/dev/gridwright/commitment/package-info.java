/** Capacity expansion with unit commitment, after de Sisternes, "IMRES", MIT CEEPR WP 2013-016. Equation numbers are that paper's. */
@NullMarked
package dev.gridwright.commitment;

import org.jspecify.annotations.NullMarked;
