/** What the operator sees of a series, by each method of forecasting. */
@NullMarked
package dev.gridwright.series.forecast;

import org.jspecify.annotations.NullMarked;
