/**
 * Turns public downloads and other models' cases into a scenario with clean tables.
 *
 * <p>{@code Importer} tells what each source is, and hands it to the class whose name ends in {@code Import}. That fills
 * in a {@code Draft}, which {@code DraftWriter} writes out.
 */
@NullMarked
package dev.gridwright.imports;

import org.jspecify.annotations.NullMarked;
