package dev.gridwright.series;

import dev.gridwright.system.Require;

/**
 * How the operator sees the hours ahead.
 *
 * @param persistence the share of a forecast error that is left one hour later
 * @param seed for simulated errors
 */
public record ForecastSettings(Method method, double persistence, long seed) {
    public static final ForecastSettings DEFAULT = new ForecastSettings(Method.DAY_AHEAD, 0.9, 1);

    public enum Method {
        DAY_AHEAD,
        PERFECT,
        VINTAGES,
        SIMULATED
    }

    public ForecastSettings {
        Require.that(persistence >= 0 && persistence <= 1, "persistence must lie within 0 and 1", persistence);
    }

    public ForecastSettings withMethod(Method other) {
        return new ForecastSettings(other, persistence, seed);
    }

    public ForecastSettings withPersistence(double other) {
        return new ForecastSettings(method, other, seed);
    }

    public ForecastSettings withSeed(long other) {
        return new ForecastSettings(method, persistence, other);
    }
}
