/** What a page is made of, and its HTML. It knows nothing of runs. The scripts among its resources draw the charts. */
@NullMarked
package dev.gridwright.report.page;

import org.jspecify.annotations.NullMarked;
