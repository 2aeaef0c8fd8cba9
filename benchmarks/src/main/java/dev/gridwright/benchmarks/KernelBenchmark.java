package dev.gridwright.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.series.Partition;
import dev.gridwright.solver.LpSolver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * Each scenario's year on one thread, by the kernel and by warm-started HiGHS. The kernel's time is the whole
 * simulation, forecasts and accounts included. HiGHS's is its solve calls alone.
 */
public final class KernelBenchmark {
    private static final double WARM_UP_SECONDS = Sizes.of(3.0, 0.1);
    private static final double SAMPLE_SECONDS = Sizes.of(2.0, 0.1);

    private KernelBenchmark() {}

    public static void main(String[] cases) {
        Markdown.table("Case", "Kernel", "HiGHS", "Ratio", "Costs differ by", "Fallback hours", "Bytes an hour");
        Case.parse(cases).forEach(each -> compare(each.label(), each.operating().operatingCase()));
    }

    /** The kernel is timed before and after HiGHS, so that a drift in the machine's speed touches both. */
    private static void compare(String name, OperatingCase operated) {
        repeat(operated, WARM_UP_SECONDS);
        List<SimulationResult> kernel = repeat(operated, SAMPLE_SECONDS);
        List<LookaheadProgram> programs = new ArrayList<>();
        SimulationResult highs = new Simulation(operated, window -> {
                    LookaheadProgram program = new LookaheadProgram(window, LpSolver::highs);
                    programs.add(program);
                    return program;
                })
                .run();
        kernel.addAll(repeat(operated, SAMPLE_SECONDS));
        double highsSeconds =
                programs.stream().mapToLong(LookaheadProgram::solveNanos).sum() / 1e9;
        double medianSeconds = Gauges.median(kernel.stream().mapToDouble(SimulationResult::seconds));
        Markdown.row(
                "%s | %s | %s | %.1f | %.0e | %d | %.1f",
                name,
                Markdown.seconds(medianSeconds),
                Markdown.seconds(highsSeconds),
                highsSeconds / medianSeconds,
                Math.abs(kernel.get(0).totalCost() / highs.totalCost() - 1),
                kernel.get(0).fallbackHours(),
                bytesPerHour(operated));
    }

    /** What the second half of the series adds to the memory that a simulation allocates, accounts included. */
    private static double bytesPerHour(OperatingCase operated) {
        int half = operated.series().timeline().hours() / 2;
        return (bytesFor(operated, 2 * half) - bytesFor(operated, half)) / (double) half;
    }

    private static long bytesFor(OperatingCase operated, int hours) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        new Simulation(operated).run(new Partition(0, hours));
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static List<SimulationResult> repeat(OperatingCase operated, double seconds) {
        List<SimulationResult> results = new ArrayList<>();
        for (double spent = 0;
                spent < seconds;
                spent += results.get(results.size() - 1).seconds()) {
            results.add(new Simulation(operated).run());
        }
        return results;
    }
}
