package dev.gridwright.scenario;

import dev.gridwright.tables.hourly.ReadSeries;
import java.util.Optional;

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
            double absolute = 0;
            double squared = 0;
            double signed = 0;
            for (int hour = 0; hour < values.length; hour++) {
                double error = forecast.hourly()[Math.floorMod(hour - hours, values.length)] - values[hour];
                absolute += Math.abs(error);
                squared += error * error;
                signed += error;
            }
            return new ForecastError(
                    absolute / values.length, Math.sqrt(squared / values.length), signed / values.length);
        });
    }
}
