package dev.gridwright.dispatch;

import dev.gridwright.series.ForecastSettings;
import dev.gridwright.system.Require;
import dev.gridwright.system.Steering;
import java.util.List;
import java.util.Map;

/**
 * The operator's rules.
 *
 * @param reserveFactor the paper's theta: planned load over forecast load, in every hour but the one carried out
 * @param partitions the number of blocks into which the series is cut, each a task with its own warm-up
 * @param endValues by store, the dollars for a stored MWh that is left at the end of the lookahead: one value for each
 *     of as many equal slices of the store, falling from the bottom slice to the top
 */
public record Operation(
        int horizonHours,
        int noticeHours,
        double reserveFactor,
        int partitions,
        Ramping ramping,
        RampBasis rampBasis,
        Solver solver,
        ForecastSettings forecast,
        Map<String, List<Double>> endValues,
        Steering steering) {
    public static final Operation DEFAULT = new Operation(
            36, 24, 1, 1, Ramping.TECHNOLOGY, RampBasis.INSTALLED, Solver.KERNEL, ForecastSettings.DEFAULT);

    /** What shares one ceiling and one pair of ramp limits. */
    public enum Ramping {
        TECHNOLOGY,
        UNIT
    }

    /** The capacity of which a ramp limit is a share. */
    public enum RampBasis {
        INSTALLED,
        COMMITTED
    }

    /** What solves each hour's lookahead. */
    public enum Solver {
        KERNEL,
        HIGHS,
        OJALGO
    }

    public Operation {
        Require.that(
                noticeHours >= 0 && noticeHours < horizonHours,
                "the notice must be at least 0 and shorter than the horizon of " + horizonHours,
                noticeHours);
        Require.positive("the reserve factor", reserveFactor);
        Require.positive("the number of partitions", partitions);
        endValues = Map.copyOf(endValues);
        endValues.forEach((store, values) -> {
            for (int slice = 0; slice < values.size(); slice++) {
                Require.nonNegative("an end value of " + store, values.get(slice));
                Require.that(
                        slice == 0 || values.get(slice) <= values.get(slice - 1),
                        "the end values of " + store + " must not rise",
                        values);
            }
        });
    }

    /** With no end values and no steering. */
    public Operation(
            int horizonHours,
            int noticeHours,
            double reserveFactor,
            int partitions,
            Ramping ramping,
            RampBasis rampBasis,
            Solver solver,
            ForecastSettings forecast) {
        this(
                horizonHours,
                noticeHours,
                reserveFactor,
                partitions,
                ramping,
                rampBasis,
                solver,
                forecast,
                Map.of(),
                Steering.NONE);
    }

    public Operation withReserveFactor(double other) {
        return new Operation(
                horizonHours,
                noticeHours,
                other,
                partitions,
                ramping,
                rampBasis,
                solver,
                forecast,
                endValues,
                steering);
    }

    public Operation withSolver(Solver other) {
        return new Operation(
                horizonHours,
                noticeHours,
                reserveFactor,
                partitions,
                ramping,
                rampBasis,
                other,
                forecast,
                endValues,
                steering);
    }

    public Operation withForecast(ForecastSettings other) {
        return new Operation(
                horizonHours,
                noticeHours,
                reserveFactor,
                partitions,
                ramping,
                rampBasis,
                solver,
                other,
                endValues,
                steering);
    }

    public Operation withEndValues(Map<String, List<Double>> other) {
        return new Operation(
                horizonHours,
                noticeHours,
                reserveFactor,
                partitions,
                ramping,
                rampBasis,
                solver,
                forecast,
                other,
                steering);
    }

    public Operation withSteering(Steering other) {
        return new Operation(
                horizonHours,
                noticeHours,
                reserveFactor,
                partitions,
                ramping,
                rampBasis,
                solver,
                forecast,
                endValues,
                other);
    }
}
