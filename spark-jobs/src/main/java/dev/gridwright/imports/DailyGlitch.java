package dev.gridwright.imports;

import dev.gridwright.series.Timeline;
import dev.gridwright.tables.hourly.HourlyTable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;

/** Notices wind that jumps at one time of day, as it does where a compilation files each midnight under the wrong day. */
final class DailyGlitch {
    private static final int FEWEST_DAYS = 30;
    private static final double TIMES_THE_USUAL = 2.5;

    private DailyGlitch() {}

    /** Solar is left out: its own shape is far from even. */
    static Optional<String> find(String name, HourlyTable hours) {
        double[] values = hours.values(name);
        Instant start = hours.timeline().start();
        if (start == null || name.startsWith("solar") || values.length < FEWEST_DAYS * Timeline.HOURS_PER_DAY) {
            return Optional.empty();
        }
        double[] kinks = new double[Timeline.HOURS_PER_DAY];
        for (int t = 1; t < values.length - 1; t++) {
            kinks[t % kinks.length] += Math.abs(values[t] - (values[t - 1] + values[t + 1]) / 2);
        }
        double[] sorted = Arrays.stream(kinks).sorted().toArray();
        double worst = sorted[sorted.length - 1];
        if (worst <= TIMES_THE_USUAL * sorted[sorted.length / 2]) {
            return Optional.empty();
        }
        int hour = Arrays.stream(kinks).boxed().toList().indexOf(worst);
        return Optional.of(
                "Day after day, the hour from about "
                        + start.plus(Duration.ofHours(hour))
                                .atZone(hours.zone())
                                .toOffsetDateTime()
                                .toOffsetTime()
                        + " does not fit its neighbours. The source may have those rows a day out of place; they are imported as they are.");
    }
}
