/** From layers of YAML and settings to typed values with their places, by the shapes of the keys. */
@NullMarked
package dev.gridwright.scenario.yaml;

import org.jspecify.annotations.NullMarked;
