/** Writes the bundled synthetic example. */
@NullMarked
package dev.gridwright.example;

import org.jspecify.annotations.NullMarked;
