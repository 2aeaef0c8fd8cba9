package dev.gridwright.samples;

import static dev.gridwright.series.Timeline.HOURS_PER_DAY;
import static dev.gridwright.series.Timeline.HOURS_PER_WEEK;

import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Require;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A seasonal block bootstrap: makes a new year from blocks of a real one. Each block comes from a whole number of weeks
 * away, so the weekdays stay. All series and their forecasts move together.
 *
 * @param seasonDays the farthest that a block may move, either way
 */
public record Resampling(int blockDays, int seasonDays) {
    public static final int DAYS_PER_WEEK = 7;

    /** One block fades into the next over these hours, as a jump would be a ramp that the weather never made. */
    private static final int FADE_HOURS = 6;

    public Resampling {
        Require.positive("the days of a block", blockDays);
        Require.that(seasonDays >= DAYS_PER_WEEK, "a season must reach at least a week each way", seasonDays);
    }

    SeriesSet draw(SeriesSet year, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Timeline timeline = year.timeline();
        int[] shiftHours = blocks(timeline)
                .map(block ->
                        HOURS_PER_WEEK * random.nextInt(-weeksBack(timeline, block), weeksAhead(timeline, block) + 1))
                .toArray();
        return year.mapped(series -> {
            Require.that(series.vintages() == null, "forecast vintages cannot be resampled", "some");
            return series.mapped(values -> shifted(values, shiftHours));
        });
    }

    /** False for a series that is too short for any block to move. */
    public boolean changes(Timeline timeline) {
        return blocks(timeline).anyMatch(block -> weeksBack(timeline, block) + weeksAhead(timeline, block) > 0);
    }

    private IntStream blocks(Timeline timeline) {
        return IntStream.range(0, (timeline.hours() - 1) / blockHours() + 1);
    }

    private int weeksBack(Timeline timeline, int block) {
        return weeksWithin(timeline, block * blockHours());
    }

    /** A block runs on through the next one's fade. */
    private int weeksAhead(Timeline timeline, int block) {
        return weeksWithin(timeline, Math.max(0, timeline.hours() - (block + 1) * blockHours() - FADE_HOURS));
    }

    /** Only in whole years does the end lead into the same season as the start, so only they wrap round. */
    private int weeksWithin(Timeline timeline, int roomHours) {
        double years = timeline.years();
        boolean wraps = years > 0.5 && Math.abs(years - Math.rint(years)) * Timeline.HOURS_PER_YEAR < 2 * HOURS_PER_DAY;
        return Math.min(seasonDays / DAYS_PER_WEEK, wraps ? Integer.MAX_VALUE : roomHours / HOURS_PER_WEEK);
    }

    private int blockHours() {
        return blockDays * HOURS_PER_DAY;
    }

    private double[] shifted(double[] values, int[] shiftHours) {
        double[] drawn = new double[values.length];
        for (int row = 0; row < drawn.length; row++) {
            int block = row / blockHours();
            drawn[row] = values[Math.floorMod(row + shiftHours[block], values.length)];
            double newShare = (row % blockHours() + 1.0) / (FADE_HOURS + 1);
            if (newShare < 1 && block > 0) {
                int shiftBefore = shiftHours[block - 1];
                double old = values[Math.floorMod(row + shiftBefore, values.length)];
                drawn[row] = old + newShare * (drawn[row] - old);
            }
        }
        return drawn;
    }
}
