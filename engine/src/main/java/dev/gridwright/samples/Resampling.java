package dev.gridwright.samples;

import static dev.gridwright.series.Timeline.HOURS_PER_DAY;

import dev.gridwright.series.SeriesSet;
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
        int blocks = (year.timeline().hours() - 1) / blockHours() + 1;
        int weeks = seasonDays / DAYS_PER_WEEK;
        SplittableRandom random = new SplittableRandom(seed);
        int[] shiftHours = IntStream.range(0, blocks)
                .map(block -> random.nextInt(-weeks, weeks + 1) * DAYS_PER_WEEK * HOURS_PER_DAY)
                .toArray();
        return year.mapped(series -> {
            Require.that(series.vintages() == null, "forecast vintages cannot be resampled", "some");
            return series.mapped(values -> shifted(values, shiftHours));
        });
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
            if (newShare < 1) {
                int shiftBefore = shiftHours[Math.floorMod(block - 1, shiftHours.length)];
                double old = values[Math.floorMod(row + shiftBefore, values.length)];
                drawn[row] = old + newShare * (drawn[row] - old);
            }
        }
        return drawn;
    }
}
