package dev.gridwright.report.page;

import java.util.List;

/** Series against two axes. */
public record Plot(Axis x, Axis y, List<Series> series) implements Chart {
    public enum Mark {
        LINE,
        DASHES,
        /** A line that holds each value until the next. */
        STEPS,
        LINE_AND_DOTS,
        DOTS,
        STAR,
        /** Stacked, on an axis of categories. */
        BAR,
        /** Side by side, on an axis of categories. */
        GROUPED_BAR,
        /** Stacked, and held like {@link #STEPS}. All areas of a plot have the same x. */
        AREA,
        BAND
    }

    /**
     * NaN leaves a gap.
     *
     * @param x not read on an axis of categories, where there is a y for each
     * @param low the lower edge of a band, of which y is the upper
     */
    public record Series(String name, Mark mark, Paint paint, double[] x, double[] y, double[] low) {
        public Series(String name, Mark mark, Paint paint, double[] x, double[] y) {
            this(name, mark, paint, x, y, new double[0]);
        }

        public static Series bars(String name, Paint paint, double[] y) {
            return new Series(name, Mark.BAR, paint, new double[0], y);
        }

        public static Series star(String name, double x, double y) {
            return new Series(name, Mark.STAR, Paint.solid(Paint.ALARM.colour()), new double[] {x}, new double[] {y});
        }
    }
}
