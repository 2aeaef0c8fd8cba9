/** A policy beside the myopic one and the optimum with full knowledge. */
@NullMarked
package dev.gridwright.adp.compare;

import org.jspecify.annotations.NullMarked;
