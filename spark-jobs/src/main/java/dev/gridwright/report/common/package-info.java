/** The charts, tables and sentences that the pages of several commands have. */
@NullMarked
package dev.gridwright.report.common;

import org.jspecify.annotations.NullMarked;
