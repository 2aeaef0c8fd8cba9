package dev.gridwright.tables.hourly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the values of a load that no grid could have drawn, given their neighbours. */
final class SpikeFinder {
    /** A value this many times the median is false however short or odd the series. */
    private static final double ABSURD_RATIO = 100;

    /** A spike leaves and returns by a jump of this many times a brisk step, which one step in ten exceeds. */
    private static final double BRISK_STEPS = 5;

    /** It also leaves by this share of the level, so that a very smooth series may still twitch. */
    private static final double LEVEL_SHARE = 0.2;

    private static final int FEWEST_VALUES = 24;
    private static final int LONGEST_HOURS = 3;

    private SpikeFinder() {}

    static BitSet find(double[] values, int stepMinutes) {
        BitSet spikes = new BitSet();
        double median =
                quantile(Arrays.stream(values).filter(value -> value > 0).toArray(), 0.5);
        IntStream.range(0, values.length)
                .filter(step -> values[step] > ABSURD_RATIO * median)
                .forEach(spikes::set);

        int[] known = IntStream.range(0, values.length)
                .filter(step -> !Double.isNaN(values[step]) && !spikes.get(step))
                .toArray();
        double[] changes = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.abs(values[known[i]] - values[known[i - 1]]))
                .toArray();
        // A load that is mostly flat was made up by hand, and its peaks are meant.
        if (known.length < FEWEST_VALUES || quantile(changes, 0.5) == 0) {
            return spikes;
        }
        double leastJump = BRISK_STEPS * quantile(changes, 0.9);
        int longestSteps = LONGEST_HOURS * 60 / stepMinutes;
        int before = 0;
        while (before + 2 < known.length) {
            double level = values[known[before]];
            double jump = Math.max(leastJump, LEVEL_SHARE * level);
            double sign = Math.signum(values[known[before + 1]] - level);
            int after = before + 1;
            while (after < known.length
                    && after - before <= longestSteps
                    && sign * (values[known[after]] - level) > jump) {
                after++;
            }
            boolean returns = after > before + 1
                    && after < known.length
                    && known[after] - known[before] <= longestSteps + 1
                    && Math.abs(values[known[after]] - level) <= jump
                    && sign * (values[known[after - 1]] - values[known[after]]) > jump;
            if (returns) {
                IntStream.range(before + 1, after).forEach(i -> spikes.set(known[i]));
            }
            before = returns ? after : before + 1;
        }
        return spikes;
    }

    /** NaN of no values. Sorts them. */
    private static double quantile(double[] values, double share) {
        Arrays.sort(values);
        return values.length == 0 ? Double.NaN : values[(int) (share * (values.length - 1))];
    }
}
