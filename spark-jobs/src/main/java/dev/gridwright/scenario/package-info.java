/** From a YAML scenario to the engine's records, with every problem located. */
@NullMarked
package dev.gridwright.scenario;

import org.jspecify.annotations.NullMarked;
