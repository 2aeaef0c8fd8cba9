package dev.gridwright.series;

import dev.gridwright.system.Require;
import java.util.Map;

/** The load, and the profile of each variable technology by its name, on one timeline. */
public record SeriesSet(Timeline timeline, HourlySeries load, Map<String, HourlySeries> profiles) {
    public SeriesSet {
        profiles = Map.copyOf(profiles);
        requireLength("the load", load, timeline);
        profiles.forEach((name, profile) -> requireLength("the profile of " + name, profile, timeline));
    }

    public HourlySeries profile(String technology) {
        HourlySeries profile = profiles.get(technology);
        if (profile == null) {
            throw new IllegalArgumentException(
                    "a variable technology needs a profile, but " + technology + " has none");
        }
        return profile;
    }

    private static void requireLength(String name, HourlySeries series, Timeline timeline) {
        int hours = series.actual().length;
        Require.that(hours == timeline.hours(), name + " must have " + timeline.hours() + " hours", hours);
    }
}
