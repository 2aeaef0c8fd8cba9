package dev.gridwright.series;

import dev.gridwright.system.Require;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The load, and the profile of each variable technology by its name, on one timeline. */
public record SeriesSet(Timeline timeline, HourlySeries load, Map<String, HourlySeries> profiles) {
    public SeriesSet {
        profiles = Map.copyOf(profiles);
        requireComplete("the load", load, timeline);
        profiles.forEach((name, profile) -> requireComplete("the profile of " + name, profile, timeline));
    }

    /** A load on numbered hours, as yet without profiles. */
    public static SeriesSet of(HourlySeries load) {
        return new SeriesSet(new Timeline(null, load.actual().length), load, Map.of());
    }

    public SeriesSet withProfile(String technology, HourlySeries profile) {
        Map<String, HourlySeries> all = new HashMap<>(profiles);
        all.put(technology, profile);
        return new SeriesSet(timeline, load, all);
    }

    public HourlySeries profile(String technology) {
        HourlySeries profile = profiles.get(technology);
        if (profile == null) {
            throw new IllegalArgumentException(
                    "a variable technology needs a profile, but " + technology + " has none");
        }
        return profile;
    }

    public double peakLoadMw() {
        return Arrays.stream(load.actual()).max().orElse(0);
    }

    /** With the same change made to every series. */
    public SeriesSet mapped(UnaryOperator<HourlySeries> change) {
        return mapped(timeline, change);
    }

    /** The rows from {@code first} up to {@code end}, of series without vintages. */
    public SeriesSet rows(int first, int end) {
        Instant start = timeline.start();
        return mapped(
                new Timeline(start == null ? null : start.plus(first, ChronoUnit.HOURS), end - first),
                series -> series.mapped(values -> Arrays.copyOfRange(values, first, end)));
    }

    private SeriesSet mapped(Timeline onto, UnaryOperator<HourlySeries> change) {
        Map<String, HourlySeries> changed = new HashMap<>();
        profiles.forEach((name, profile) -> changed.put(name, change.apply(profile)));
        return new SeriesSet(onto, change.apply(load), changed);
    }

    private static void requireComplete(String name, HourlySeries series, Timeline timeline) {
        int hours = series.actual().length;
        Require.that(hours == timeline.hours(), name + " must have " + timeline.hours() + " hours", hours);
        for (int row = 0; row < hours; row++) {
            double sum = series.actual()[row] + (series.dayAhead() == null ? 0 : series.dayAhead()[row]);
            if (!Double.isFinite(sum)) {
                throw new IllegalArgumentException(
                        name + " and its forecast must be finite, but row " + row + " has " + sum);
            }
        }
    }
}
