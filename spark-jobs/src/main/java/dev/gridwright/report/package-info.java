/** What each command's {@code report.html} says and shows, from its run folder alone. */
@NullMarked
package dev.gridwright.report;

import org.jspecify.annotations.NullMarked;
