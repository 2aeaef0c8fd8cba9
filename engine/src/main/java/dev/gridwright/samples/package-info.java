/** Uncertain years: weather, forecast errors and outages, and the risk and reliability of a plan across them. */
@NullMarked
package dev.gridwright.samples;

import org.jspecify.annotations.NullMarked;
