package dev.gridwright.benchmarks;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.kernel.Kernel;
import dev.gridwright.dispatch.lookahead.Decision;
import dev.gridwright.dispatch.lookahead.HourSolver;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.files.Location;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.series.Partition;
import dev.gridwright.solver.LpSolver;
import java.util.List;
import java.util.Locale;

/**
 * A scenario with a ramp for each unit. HiGHS would need a good part of an hour for the year, so the two solve the same
 * lookaheads on a sample of days, after a warm-up that neither is charged for.
 */
public final class UnitRampingBenchmark {
    private static final int SAMPLE_DAYS = 6;

    private long kernelNanos;
    private long highsNanos;
    private double worstDifference;

    private UnitRampingBenchmark() {}

    public static void main(String[] scenario) {
        OperatingCase operated = new ScenarioReader()
                .read(Location.of(scenario[0]), List.of(Setting.parse("--set", "operation.ramping=unit")))
                .operatingCase();
        SimulationResult year = new Simulation(operated).run();
        UnitRampingBenchmark sample = new UnitRampingBenchmark();
        int hours = operated.series().timeline().hours();
        for (int day = 0; day < SAMPLE_DAYS; day++) {
            int first = hours * (2 * day + 1) / (2 * SAMPLE_DAYS);
            new Simulation(operated, window -> sample.new SideBySide(window)).run(new Partition(first, first + 24));
        }
        System.out.printf(
                Locale.ROOT,
                "The whole series: %.1f s, %d fallback hours%n%d days: kernel %.3f s, HiGHS %.2f s, ratio %.1f;"
                        + " objectives differ by at most %.1e%n",
                year.seconds(),
                year.fallbackHours(),
                SAMPLE_DAYS,
                sample.kernelNanos / 1e9,
                sample.highsNanos / 1e9,
                (double) sample.highsNanos / sample.kernelNanos,
                sample.worstDifference);
    }

    private final class SideBySide implements HourSolver {
        private final Window window;
        private final HourSolver kernel;
        private final LookaheadProgram highs;

        SideBySide(Window window) {
            this.window = window;
            kernel = Kernel.open(window);
            highs = new LookaheadProgram(window, LpSolver::highs);
        }

        @Override
        public void solve(Decision decision) {
            long highsBefore = highs.solveNanos();
            highs.solve(decision);
            long start = System.nanoTime();
            kernel.solve(decision);
            if (window.elapsedHours() >= window.noticeHours()) {
                kernelNanos += System.nanoTime() - start;
                highsNanos += highs.solveNanos() - highsBefore;
            }
            worstDifference = Math.max(worstDifference, Math.abs(kernel.objective() / highs.objective() - 1));
        }

        @Override
        public double pricePerMwh() {
            return kernel.pricePerMwh();
        }

        @Override
        public double objective() {
            return kernel.objective();
        }

        @Override
        public void close() {
            kernel.close();
            highs.close();
        }
    }
}
