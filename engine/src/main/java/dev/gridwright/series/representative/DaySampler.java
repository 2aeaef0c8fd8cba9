package dev.gridwright.series.representative;

import static dev.gridwright.series.Timeline.HOURS_PER_DAY;

import dev.gridwright.system.Require;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Go, Munoz and Watson, section 4.2: of many random sets of days, the one whose means, standard deviations and
 * correlations have the least sum of squared differences from those of the whole series. Each series counts as a share
 * of its own peak.
 */
public final class DaySampler {
    private static final int REPLICATES = 10_000;

    /** A series with less variance than this is constant, and correlates with nothing. */
    private static final double LEAST_VARIANCE = 1e-12;

    private final int series;

    /** For each day: the mean of each series, and then of the product of each pair. Those of a set are their means. */
    private final double[][] moments;

    private final double[] wholeStatistics;

    /** @param hourly series of at least so many days */
    public DaySampler(int days, double[][] hourly) {
        series = hourly.length;
        double[] peaks = Arrays.stream(hourly)
                .mapToDouble(each -> Arrays.stream(each).map(Math::abs).max().orElseThrow())
                .toArray();
        moments = IntStream.range(0, days)
                .mapToObj(day -> momentsOf(hourly, day, peaks))
                .toArray(double[][]::new);
        wholeStatistics = statistics(IntStream.range(0, days).toArray());
    }

    private double[] momentsOf(double[][] hourly, int day, double[] peaks) {
        double[] sums = new double[series + series * (series + 1) / 2];
        double[] shares = new double[series];
        for (int hour = day * HOURS_PER_DAY; hour < (day + 1) * HOURS_PER_DAY; hour++) {
            for (int i = 0; i < series; i++) {
                shares[i] = peaks[i] == 0 ? 0 : hourly[i][hour] / peaks[i];
                sums[i] += shares[i] / HOURS_PER_DAY;
                for (int j = 0; j <= i; j++) {
                    sums[pair(i, j)] += shares[i] * shares[j] / HOURS_PER_DAY;
                }
            }
        }
        return sums;
    }

    private int pair(int i, int j) {
        return series + i * (i + 1) / 2 + j;
    }

    /** Laid out as the moments, with the deviations on the diagonal and the correlations off it. */
    private double[] statistics(int[] days) {
        double[] values = new double[moments[0].length];
        for (int day : days) {
            for (int k = 0; k < values.length; k++) {
                values[k] += moments[day][k] / days.length;
            }
        }
        for (int i = 0; i < series; i++) {
            double variance = values[pair(i, i)] - values[i] * values[i];
            values[pair(i, i)] = variance < LEAST_VARIANCE ? 0 : Math.sqrt(variance);
            for (int j = 0; j < i; j++) {
                double deviations = values[pair(i, i)] * values[pair(j, j)];
                values[pair(i, j)] = deviations == 0 ? 0 : (values[pair(i, j)] - values[i] * values[j]) / deviations;
            }
        }
        return values;
    }

    double error(int... days) {
        double[] sample = statistics(days);
        double sum = 0;
        for (int k = 0; k < sample.length; k++) {
            sum += (sample[k] - wholeStatistics[k]) * (sample[k] - wholeStatistics[k]);
        }
        return sum;
    }

    /** Distinct days in rising order, counted from 0. */
    public int[] best(int count, long seed) {
        Require.that(count >= 1 && count <= moments.length, "there are " + moments.length + " days to draw", count);
        SplittableRandom random = new SplittableRandom(seed);
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            int[] days = random.ints(0, moments.length).distinct().limit(count).toArray();
            double error = error(days);
            if (error < least) {
                least = error;
                best = days;
            }
        }
        Arrays.sort(best);
        return best;
    }
}
