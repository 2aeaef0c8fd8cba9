package dev.gridwright.series.representative;

import static dev.gridwright.series.Timeline.HOURS_PER_WEEK;

import java.util.Arrays;

/**
 * A series' duration curve, as a target for the curve of so many of its weeks stretched to the same width. Both are
 * steps, so the squared distance is that to the mean under each of the weeks' steps, plus a constant.
 *
 * @param weeks each sorted, lowest first
 */
record DurationCurve(double[][] weeks, double[] stepMeans) {
    static DurationCurve of(double[] series, int weeksChosen) {
        double[][] weeks = new double[series.length / HOURS_PER_WEEK][];
        Arrays.setAll(weeks, week -> Arrays.copyOfRange(series, week * HOURS_PER_WEEK, (week + 1) * HOURS_PER_WEEK));
        Arrays.stream(weeks).forEach(Arrays::sort);
        double[] sorted = Arrays.stream(series).sorted().toArray();
        double[] means = new double[weeksChosen * HOURS_PER_WEEK];
        double width = (double) sorted.length / means.length;
        for (int step = 0; step < means.length; step++) {
            double from = step * width;
            int end = Math.min(sorted.length, (int) Math.ceil(from + width));
            for (int hour = (int) from; hour < end; hour++) {
                means[step] += sorted[hour] * overlap(hour, from, width) / width;
            }
        }
        return new DurationCurve(weeks, means);
    }

    static double overlap(int hour, double from, double width) {
        return Math.min(hour + 1, from + width) - Math.max(hour, from);
    }

    /** The hours of these weeks, lowest first. */
    double[] hoursOf(int... chosen) {
        double[] hours = {};
        for (int week : chosen) {
            hours = with(hours, week);
        }
        return hours;
    }

    /** Merges one more week into sorted hours. */
    double[] with(double[] hours, int week) {
        double[] added = weeks[week];
        double[] merged = new double[hours.length + added.length];
        for (int i = 0, j = 0; i + j < merged.length; ) {
            merged[i + j] = j == added.length || (i < hours.length && hours[i] <= added[j]) ? hours[i++] : added[j++];
        }
        return merged;
    }

    /** The squared distance between the curves, but for a factor and a term that are the same for every set. */
    double error(double[] sortedHours) {
        double squares = 0;
        for (int step = 0; step < stepMeans.length; step++) {
            double distance = sortedHours[step] - stepMeans[step];
            squares += distance * distance;
        }
        return squares;
    }
}
