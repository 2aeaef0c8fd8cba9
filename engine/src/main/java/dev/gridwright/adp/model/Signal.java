package dev.gridwright.adp.model;

import dev.gridwright.series.chance.Draws;
import dev.gridwright.system.Require;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Something that varies from outside: a load, an inflow, a profile, or a factor on a price.
 *
 * @param history one row for each recorded year, or a single row for all; its values stand for equal parts of a year
 * @param growth the share by which it rises each year
 */
public record Signal(String name, double[][] history, double growth, Noise noise) {
    public Signal {
        Require.positive("the number of years of " + name, history.length);
        for (double[] year : history) {
            Require.positive("the number of values of " + name, year.length);
            Require.nonNegative(name, Arrays.stream(year).min().orElseThrow());
        }
        Require.that(growth > -1, "the growth of " + name + " must be above -1", growth);
    }

    /** The same in every year, on every path. */
    public static Signal known(String name, double... parts) {
        return new Signal(name, new double[][] {parts}, 0, Noise.NONE);
    }

    /** Noise is drawn by the hour, so that a path has the same weather at any length of step. */
    double[] byStep(Horizon horizon, int historyYear, double factor, SplittableRandom random) {
        double[] parts = history[history.length == 1 ? 0 : historyYear];
        if (noise.hourly() > 0) {
            parts = horizon.withStep(1).meansByStep(parts);
            double[] deviations = Draws.persistentNoise(parts.length, noise.persistence(), random);
            for (int hour = 0; hour < parts.length; hour++) {
                parts[hour] *= Noise.factor(noise.hourly(), deviations[hour]);
            }
        }
        double[] values = horizon.meansByStep(parts);
        for (int step = 0; step < values.length; step++) {
            values[step] *= factor;
        }
        return values;
    }
}
