package dev.gridwright.network.model;

import dev.gridwright.series.Timeline;
import dev.gridwright.system.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The hourly shapes of load, wind and sun, cut into days. The arrays are not copied, and must not be changed.
 *
 * @param hours of each series. Fewer than 24 make one short day; otherwise a last part of a day is left out.
 */
public record Weather(int hours, double[][] series) {
    /** Stands for a series that is 1 in every hour. */
    public static final int FLAT = -1;

    /** One hour, as in a power flow case. */
    public static final Weather SNAPSHOT = new Weather(1, new double[0][]);

    public Weather {
        Require.positive("the number of hours", hours);
        for (double[] each : series) {
            Require.that(each.length == hours, "every series must have " + hours + " hours", each.length);
        }
    }

    public int hoursPerDay() {
        return Math.min(hours, Timeline.HOURS_PER_DAY);
    }

    public int days() {
        return hours / hoursPerDay();
    }

    public double value(int which, Day day, int hour) {
        return which == FLAT ? 1 : series[which][day.index() * hoursPerDay() + hour];
    }

    public double peak(int which) {
        return which == FLAT
                ? 1
                : Arrays.stream(series[which]).map(Math::abs).max().orElseThrow();
    }

    /** These days, counted from 0, with equal weights that make them a year of 8,760 hours. */
    public List<Day> standingForYear(int... indices) {
        double weight = (double) Timeline.HOURS_PER_YEAR / hoursPerDay() / indices.length;
        for (int index : indices) {
            Require.that(index >= 0 && index < days(), "a day must be one of the " + days(), index);
        }
        return IntStream.of(indices).mapToObj(index -> new Day(index, weight)).toList();
    }

    public List<Day> allDays() {
        return standingForYear(IntStream.range(0, days()).toArray());
    }
}
