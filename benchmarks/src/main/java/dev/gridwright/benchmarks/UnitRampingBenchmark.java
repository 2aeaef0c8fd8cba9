package dev.gridwright.benchmarks;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.Totals;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.series.Partition;
import dev.gridwright.solver.LpSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongSupplier;

/**
 * Scenarios with a ramp for each unit. HiGHS would need a good part of an hour for the year, so the two operate a sample
 * of days, each after a warm-up that neither is charged for.
 */
public final class UnitRampingBenchmark {
    private static final int SAMPLE_DAYS = Sizes.of(6, 1);

    private record Sample(double cost, double seconds) {}

    private UnitRampingBenchmark() {}

    public static void main(String[] cases) {
        Markdown.table(
                "Case",
                "The year",
                "Fallback hours",
                "Kernel, " + SAMPLE_DAYS + " days",
                "HiGHS",
                "Ratio",
                "Costs differ by");
        for (Case each : Case.parse(cases)) {
            OperatingCase operated =
                    each.with("operation.ramping=unit").operating().operatingCase();
            SimulationResult year = new Simulation(operated).run();
            Sample kernel = sample(operated, new Simulation(operated), System::nanoTime);
            Sample highs = sampleByHighs(operated);
            Markdown.row(
                    "%s | %s | %d | %s | %s | %.1f | %.0e",
                    each.label(),
                    Markdown.seconds(year.seconds()),
                    year.fallbackHours(),
                    Markdown.seconds(kernel.seconds),
                    Markdown.seconds(highs.seconds),
                    highs.seconds / kernel.seconds,
                    Math.abs(kernel.cost / highs.cost - 1));
        }
    }

    /** Its clock runs only inside its solve calls. */
    private static Sample sampleByHighs(OperatingCase operated) {
        List<LookaheadProgram> programs = new ArrayList<>();
        Simulation simulation = new Simulation(operated, window -> {
            programs.add(new LookaheadProgram(window, LpSolver::highs));
            return programs.get(programs.size() - 1);
        });
        return sample(
                operated, simulation, () -> programs.get(programs.size() - 1).solveNanos());
    }

    /** The clock is read at the end of each of 25 hours, so the first and last readings are a day apart. */
    private static Sample sample(OperatingCase operated, Simulation simulation, LongSupplier clockNanos) {
        int hours = operated.series().timeline().hours();
        List<Totals> days = new ArrayList<>();
        long nanos = 0;
        for (int day = 0; day < SAMPLE_DAYS; day++) {
            int first = hours * (2 * day + 1) / (2 * SAMPLE_DAYS);
            LongSummaryStatistics readings = new LongSummaryStatistics();
            days.add(simulation.run(new Partition(first, first + 25), hour -> readings.accept(clockNanos.getAsLong())));
            nanos += readings.getMax() - readings.getMin();
        }
        return new Sample(
                new SimulationResult(operated.system(), operated.series().timeline(), days).operatingCost(),
                nanos / 1e9);
    }
}
