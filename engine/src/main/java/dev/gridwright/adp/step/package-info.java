/** The linear program of one time step, and the kernel that solves it. */
@NullMarked
package dev.gridwright.adp.step;

import org.jspecify.annotations.NullMarked;
