/** What the models work out alike from the records. It is no part of the supported interface. */
@NullMarked
package dev.gridwright.system.planning;

import org.jspecify.annotations.NullMarked;
