/** The pages that set plans side by side: those of a sweep, or of several runs. */
@NullMarked
package dev.gridwright.report.comparison;

import org.jspecify.annotations.NullMarked;
