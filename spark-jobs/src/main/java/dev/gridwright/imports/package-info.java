/** Turns public downloads and other models' cases into a scenario with clean tables. */
@NullMarked
package dev.gridwright.imports;

import org.jspecify.annotations.NullMarked;
