package dev.gridwright.scenario;

import dev.gridwright.tables.hourly.ReadSeries;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What was read for the load or for one profile.
 *
 * @param isLoad whether it is in MW, and not a share of capacity
 */
public record SeriesReport(boolean isLoad, ReadSeries actual, Optional<ReadSeries> dayAhead) {
    /** Of the day-ahead forecast less the actual value, in the series' unit. */
    public record ForecastError(double meanAbsolute, double rootMeanSquare, double bias) {}

    public Optional<ForecastError> forecastError() {
        return forecastErrorIfShifted(0);
    }

    /** As if the forecast's times were so many hours later. */
    Optional<ForecastError> forecastErrorIfShifted(int hours) {
        double[] values = actual.hourly();
        return dayAhead.map(forecast -> {
            double[] errors = IntStream.range(0, values.length)
                    .mapToDouble(hour -> forecast.hourly()[Math.floorMod(hour - hours, values.length)] - values[hour])
                    .toArray();
            return new ForecastError(
                    Arrays.stream(errors).map(Math::abs).sum() / errors.length,
                    Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / errors.length),
                    Arrays.stream(errors).sum() / errors.length);
        });
    }
}
