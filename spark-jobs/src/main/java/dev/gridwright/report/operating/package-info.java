/** The pages of {@code simulate}, {@code optimize}, {@code grid} and {@code tune}. */
@NullMarked
package dev.gridwright.report.operating;

import org.jspecify.annotations.NullMarked;
