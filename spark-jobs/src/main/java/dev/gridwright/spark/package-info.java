/** Workers on Spark. No other package imports it. */
@NullMarked
package dev.gridwright.spark;

import org.jspecify.annotations.NullMarked;
