package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.invest.Range;
import dev.gridwright.parallel.Workers;
import dev.gridwright.runs.Machines;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.Run;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.spark.SparkWorkers;
import dev.gridwright.studies.operating.GridStudy;
import dev.gridwright.studies.operating.GridStudy.NamedAxis;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** How a grid of wind and battery scales with cores and with points, files included, and what Spark adds. */
public final class GridBenchmark {
    private static final int WIND_VALUES = 20;
    private static final int BATTERY_VALUES = 30;
    private static final int ROUNDS = 3;
    private static final int EMPTY_TASKS = 2000;
    private static final int SMALL_JOBS = 50;

    private final Scenario scenario;

    private GridBenchmark(Scenario scenario) {
        this.scenario = scenario;
    }

    public static void main(String[] args) throws IOException {
        GridBenchmark benchmark = new GridBenchmark(new ScenarioReader().read(Location.of(args[0]), List.of()));
        benchmark.cores();
        benchmark.points();
        scheduling();
    }

    /** The three take turns, and the best round of each counts. */
    private void cores() throws IOException {
        double threads = Double.POSITIVE_INFINITY;
        double oneCore = Double.POSITIVE_INFINITY;
        double twoCores = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            oneCore = Math.min(oneCore, onStartedSpark("local[1]"));
            twoCores = Math.min(twoCores, onStartedSpark("local[2]"));
            threads = Math.min(threads, seconds(new PlainThreads(2), WIND_VALUES));
        }
        print(
                "%d points: local[1] %.2f s, local[2] %.2f s, two plain threads %.2f s",
                WIND_VALUES * BATTERY_VALUES, oneCore, twoCores, threads);
        print("two cores give %.2f times one; Spark adds %.1f%%", oneCore / twoCores, 100 * (twoCores / threads - 1));
    }

    private double onStartedSpark(String master) throws IOException {
        try (SparkWorkers workers = new SparkWorkers(master)) {
            seconds(workers, 2);
            return seconds(workers, WIND_VALUES);
        }
    }

    /** The executors have JVMs of their own here, so this JVM's heap is the driver's. */
    private void points() throws IOException {
        try (SparkWorkers workers = new SparkWorkers("local-cluster[2,1,1024]")) {
            seconds(workers, WIND_VALUES);
            double smallMb = liveMb();
            double large = seconds(workers, 10 * WIND_VALUES);
            double largeMb = liveMb();
            // Timed last, as the executors are still compiling during the first small grid.
            double small = seconds(workers, WIND_VALUES);
            print(
                    "on two executors, ten times the points take %.2f s against %.2f s: %.1f times",
                    large, small, large / small);
            print("the driver's live heap is then %.0f MB against %.0f MB", largeMb, smallMb);
        }
    }

    private double seconds(Machines workers, int windValues) throws IOException {
        GridStudy study = new GridStudy(
                scenario,
                List.of(
                        new NamedAxis("wind", new Range(1000, 600_000, 600_000.0 / windValues)),
                        new NamedAxis("battery", new Range(20_000, 20_000.0 * BATTERY_VALUES, 20_000))),
                false);
        Location out = Location.of(Files.createTempDirectory("grid").toString());
        long start = System.nanoTime();
        Run.of(study, out, new RunFolder.Options(false, false), workers, Progress.SILENT);
        double seconds = (System.nanoTime() - start) / 1e9;
        out.delete();
        return seconds;
    }

    /** The driver's own processor time for a task limits how many cores it can feed. */
    private static void scheduling() {
        try (SparkWorkers workers = new SparkWorkers("local-cluster[2,1,1024]");
                Workers.Session<Integer> session = workers.share(0)) {
            List<Integer> tasks = Collections.nCopies(EMPTY_TASKS, 0);
            session.map(tasks, (data, task) -> task);
            long cpuStart = processNanos();
            long start = System.nanoTime();
            session.map(tasks, (data, task) -> task);
            print(
                    "an empty task holds an executor's core for %.1f ms, and costs the driver %.2f ms",
                    2 * (System.nanoTime() - start) / 1e6 / EMPTY_TASKS,
                    (processNanos() - cpuStart) / 1e6 / EMPTY_TASKS);
            start = System.nanoTime();
            for (int job = 0; job < SMALL_JOBS; job++) {
                session.map(List.of(0, 0), (data, task) -> task);
            }
            print("a batch of two empty tasks takes %.0f ms", (System.nanoTime() - start) / 1e6 / SMALL_JOBS);
        }
    }

    private static long processNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static double liveMb() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
