package dev.gridwright.samples;

import dev.gridwright.system.Require;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The uncertain years on which every plan is priced. They are equally likely.
 *
 * @param weather null for the case's own series
 * @param resampling null to take each weather year as it was
 */
public record Samples(
        List<Sample> all,
        @Nullable WeatherYears weather,
        @Nullable Resampling resampling) {
    public Samples {
        all = List.copyOf(all);
        Require.positive("the number of samples", all.size());
    }

    /** So many draws of the outages and forecast errors in the case's own series. */
    public static Samples of(int draws) {
        return new Samples(draws(List.of(0), 0, draws), null, null);
    }

    /** The same draws of each of these years. */
    public static List<Sample> draws(List<Integer> years, int firstDraw, int draws) {
        return years.stream()
                .flatMap(year -> IntStream.range(firstDraw, firstDraw + draws).mapToObj(draw -> new Sample(year, draw)))
                .toList();
    }
}
