package dev.gridwright.report.page;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hourly series in lanes that zoom together.
 *
 * @param startMillis the time of the series' hour 0, if it has times
 * @param firstHour the first that the tracks hold
 * @param openingHour the start of the hardest week, which is shown first
 */
public record Timeline(@Nullable Long startMillis, int firstHour, int hours, int openingHour, List<Lane> lanes)
        implements Chart {

    /** The first lane is drawn tallest. */
    public record Lane(Axis axis, List<Track> tracks) {}

    /**
     * An hour's value is {@code low + step × n}, with n in two bytes: finer than any screen, at a seventh of the size
     * of decimals.
     *
     * @param mark an area is stacked upwards, or downwards if it is negative
     */
    public record Track(String name, Plot.Mark mark, Paint paint, double low, double step, String base64) {
        private static final int LEVELS = 0xFFFF;

        public static Track of(String name, Plot.Mark mark, Paint paint, double[] values) {
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            double step = (range.getMax() - range.getMin()) / LEVELS;
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
            for (double value : values) {
                bytes.putShort((short) (step > 0 ? Math.round((value - range.getMin()) / step) : 0));
            }
            return new Track(
                    name, mark, paint, range.getMin(), step, Base64.getEncoder().encodeToString(bytes.array()));
        }
    }
}
