/** The scenario format: each key with its range, meaning and default, and the models that use it. */
@NullMarked
package dev.gridwright.scenario.keys;

import org.jspecify.annotations.NullMarked;
