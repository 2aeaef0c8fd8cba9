/** Reads a grid from its tables or a MATPOWER case, with the technologies and days of its scenario. */
@NullMarked
package dev.gridwright.scenario.network;

import org.jspecify.annotations.NullMarked;
