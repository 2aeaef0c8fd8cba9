package dev.gridwright.series;

import dev.gridwright.system.Require;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Load in MW, or a profile as a share of capacity, with whatever forecasts it has. The arrays are not copied, and
 * must not be changed.
 *
 * @param simulatedErrorShare for simulated forecasts, the standard deviation of the error far ahead: a share of the
 *     load, or of the most that a profile gives at that time of day and year
 */
public record HourlySeries(
        double[] actual,
        double @Nullable [] dayAhead,
        @Nullable Vintages vintages,
        double simulatedErrorShare) {
    public HourlySeries {
        if (dayAhead != null) {
            Require.that(dayAhead.length == actual.length, "a forecast must cover its series", dayAhead.length);
        }
        if (vintages != null) {
            int hours = vintages.firstOfTarget().length - 1;
            Require.that(hours == actual.length, "forecast vintages must cover their series", hours);
        }
        Require.nonNegative("a simulated forecast error", simulatedErrorShare);
    }

    /** With the same change made to what happened and to its day-ahead forecast. Vintages stay as they are. */
    public HourlySeries mapped(UnaryOperator<double[]> change) {
        return new HourlySeries(
                change.apply(actual), dayAhead == null ? null : change.apply(dayAhead), vintages, simulatedErrorShare);
    }

    /** With an amount added in every hour, to what happened and to all its forecasts. */
    public HourlySeries plus(double amount) {
        UnaryOperator<double[]> add =
                values -> Arrays.stream(values).map(each -> each + amount).toArray();
        Vintages raised = vintages == null
                ? null
                : new Vintages(vintages.firstOfTarget(), vintages.leadHours(), add.apply(vintages.values()));
        return new HourlySeries(actual, dayAhead, raised, simulatedErrorShare).mapped(add);
    }

    /** A series that is known ahead of time, until it is given a forecast. */
    public static HourlySeries known(double... actual) {
        return new HourlySeries(actual, null, null, 0);
    }

    public HourlySeries withDayAhead(double... other) {
        return new HourlySeries(actual, other, vintages, simulatedErrorShare);
    }

    public HourlySeries withVintages(Vintages other) {
        return new HourlySeries(actual, dayAhead, other, simulatedErrorShare);
    }

    public HourlySeries withSimulatedErrorShare(double other) {
        return new HourlySeries(actual, dayAhead, vintages, other);
    }
}
