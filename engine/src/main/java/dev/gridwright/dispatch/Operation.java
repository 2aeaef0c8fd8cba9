package dev.gridwright.dispatch;

import dev.gridwright.series.ForecastSettings;
import dev.gridwright.system.Require;

/**
 * The operator's rules.
 *
 * @param reserveFactor the paper's theta: planned load over forecast load, in every hour but the one carried out
 * @param partitions the number of blocks into which the series is cut, each a task with its own warm-up
 */
public record Operation(
        int horizonHours,
        int noticeHours,
        double reserveFactor,
        int partitions,
        Ramping ramping,
        RampBasis rampBasis,
        Solver solver,
        ForecastSettings forecast) {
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
    }

    public Operation withReserveFactor(double factor) {
        return new Operation(horizonHours, noticeHours, factor, partitions, ramping, rampBasis, solver, forecast);
    }

    public Operation withSolver(Solver other) {
        return new Operation(horizonHours, noticeHours, reserveFactor, partitions, ramping, rampBasis, other, forecast);
    }
}
