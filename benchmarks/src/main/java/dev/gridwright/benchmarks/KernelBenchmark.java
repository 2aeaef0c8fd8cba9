package dev.gridwright.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.gridwright.dispatch.DispatchedHour;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.series.Partition;
import dev.gridwright.series.Timeline;
import dev.gridwright.solver.LpSolver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Each scenario's year on one thread, by the kernel and by warm-started HiGHS. The kernel's time is the whole
 * simulation, forecasts and accounts included. HiGHS's is its solve calls alone.
 */
public final class KernelBenchmark {
    private static final double WARM_UP_SECONDS = Sizes.of(3.0, 0.1);
    private static final int PAUSES = Sizes.of(24, 2);
    private static final double PAUSE_SECONDS = 0.1;

    private KernelBenchmark() {}

    public static void main(String[] cases) {
        Markdown.table("Case", "Kernel", "HiGHS", "Ratio", "Costs differ by", "Fallback hours", "Bytes an hour");
        Case.parse(cases).forEach(each -> compare(each.label(), each.operating().operatingCase()));
    }

    /** HiGHS pauses for the kernel all through its year, so that a drift in the machine's speed touches both alike. */
    private static void compare(String name, OperatingCase operated) {
        repeat(operated, WARM_UP_SECONDS);
        List<SimulationResult> kernel = new ArrayList<>();
        List<LookaheadProgram> programs = new ArrayList<>();
        Simulation byHighs = new Simulation(operated, window -> {
            LookaheadProgram program = new LookaheadProgram(window, LpSolver::highs);
            programs.add(program);
            return program;
        });
        Timeline timeline = operated.series().timeline();
        int hoursBetweenPauses = Math.max(1, timeline.hours() / PAUSES);
        Consumer<DispatchedHour> pause = hour -> {
            if (hour.row() % hoursBetweenPauses == 0) {
                kernel.addAll(repeat(operated, PAUSE_SECONDS));
            }
        };
        SimulationResult highs = new SimulationResult(
                operated.system(),
                timeline,
                operated.partitions().stream()
                        .map(partition -> byHighs.run(partition, pause))
                        .toList());
        double highsSeconds =
                programs.stream().mapToLong(LookaheadProgram::solveNanos).sum() / 1e9;
        double meanSeconds =
                kernel.stream().mapToDouble(SimulationResult::seconds).average().orElseThrow();
        Markdown.row(
                "%s | %s | %s | %.1f | %.0e | %d | %.1f",
                name,
                Markdown.seconds(meanSeconds),
                Markdown.seconds(highsSeconds),
                highsSeconds / meanSeconds,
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
