package dev.gridwright.benchmarks;

import dev.gridwright.cli.Gridwright;
import dev.gridwright.commitment.Method;
import dev.gridwright.commitment.Planner;
import dev.gridwright.commitment.Solved;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.files.Location;
import dev.gridwright.parallel.Workers;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.scenario.commitment.CommitmentReader;
import dev.gridwright.scenario.commitment.CommitmentScenario;
import dev.gridwright.series.representative.WeekSelection;
import dev.gridwright.series.representative.Weeks;
import dev.gridwright.solver.Limits;
import dev.gridwright.solver.Milp;
import dev.gridwright.spark.SparkWorkers;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The speed of {@code commitment}. Run it from the checkout as {@code run|weeks|highs SCENARIO [KEY=VALUE]...}. */
public final class CommitmentBenchmark {
    private static final Limits HALF_A_PERCENT = new Limits(0.005, 60);

    private CommitmentBenchmark() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        if (args.length < 2) {
            throw new IllegalArgumentException("Give run, weeks or highs, and a scenario.");
        }
        List<String> settings = List.of(args).subList(2, args.length);
        switch (args[0]) {
            case "run" -> run(args[1], settings);
            case "weeks" -> weeks(read(args[1], settings).system().netLoadMw());
            case "highs" -> besideHighs(read(args[1], settings));
            default -> throw new IllegalArgumentException("Give run, weeks or highs, not " + args[0] + ".");
        }
    }

    private static CommitmentScenario read(String file, List<String> settings) {
        return CommitmentReader.read(
                new ScenarioReader(),
                Location.of(file),
                settings.stream().map(each -> Setting.parse("--set", each)).toList());
    }

    /** The whole command in this JVM, so that the peak memory is that of driver, executors and HiGHS together. */
    private static void run(String file, List<String> settings) throws IOException {
        Path out = Files.createTempDirectory("commitment");
        List<String> command = new ArrayList<>(List.of("commitment", file, "--out", out.toString()));
        settings.forEach(each -> command.addAll(List.of("--set", each)));
        PrintWriter text = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        if (Gridwright.run(command.toArray(String[]::new), text, text) != 0) {
            throw new IllegalStateException("The command failed.");
        }
        Files.readAllLines(out.resolve("summary.json")).stream()
                .filter(line -> line.contains("_seconds\""))
                .forEach(line -> System.out.println(line.strip()));
        System.out.printf(
                "Since the JVM started: %.1f s%n",
                ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
        Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .forEach(System.out::println);
        Location.of(out.toString()).delete();
    }

    /** The first time includes starting Spark. */
    private static void weeks(double[] netLoadMw) {
        System.out.println("weeks  method        sets  seconds  error MW  chosen");
        try (SparkWorkers workers = new SparkWorkers(null)) {
            for (int count : new int[] {4, 4, 5, 8, 13}) {
                long start = System.nanoTime();
                Weeks chosen = WeekSelection.choose(netLoadMw, count, 1, workers);
                report(chosen, netLoadMw, start);
                if (chosen.exact()) {
                    start = System.nanoTime();
                    report(WeekSelection.search(netLoadMw, count, 1, workers), netLoadMw, start);
                }
            }
        }
    }

    private static void report(Weeks weeks, double[] netLoadMw, long start) {
        System.out.printf(
                "%5d  %-7s %,10d %8.2f %,9.0f  %s%n",
                weeks.indices().length,
                weeks.exact() ? "all" : "search",
                weeks.setsScored(),
                secondsSince(start),
                weeks.errorMw(netLoadMw),
                Arrays.toString(
                        Arrays.stream(weeks.indices()).map(week -> week + 1).toArray()));
    }

    /** The planner, and HiGHS's branch and bound on the same program, each on one thread. */
    private static void besideHighs(CommitmentScenario scenario) {
        CommitmentCase system = scenario.system();
        List<Period> periods = Period.of(scenario.weeks().choose(system, Workers.SEQUENTIAL));
        Method method = new Method(scenario.plants(), HALF_A_PERCENT, false);
        long start = System.nanoTime();
        Solved solved = Planner.solve(system, periods, method, Workers.SEQUENTIAL, stage -> {});
        System.out.printf(
                "Planner: %.1f s, gap %.3f%%, bound %,.0f%n",
                secondsSince(start), 100 * solved.gap(), solved.lowerBound());
        start = System.nanoTime();
        Milp.Result plain = Milp.solve(Planner.program(system, periods, method), HALF_A_PERCENT);
        System.out.printf(
                "HiGHS:   %.1f s, gap %.3f%%, bound %,.0f%n",
                secondsSince(start), 100 * plain.gap(), plain.lowerBound());
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
