/** The studies of the hourly operating model: {@code simulate}, {@code optimize}, {@code grid} and {@code tune}. */
@NullMarked
package dev.gridwright.studies.operating;

import org.jspecify.annotations.NullMarked;
