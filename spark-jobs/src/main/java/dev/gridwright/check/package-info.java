/** What {@code check} says of a valid scenario, for each model, as text and as JSON. */
@NullMarked
package dev.gridwright.check;

import org.jspecify.annotations.NullMarked;
