package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.network.benders.Knowledge;
import dev.gridwright.network.model.Formulation;
import dev.gridwright.network.solve.Method;
import dev.gridwright.network.solve.Planned;
import dev.gridwright.network.solve.Planner;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.scenario.network.NetworkReader;
import dev.gridwright.scenario.network.NetworkScenario;
import dev.gridwright.solver.Limits;
import dev.gridwright.spark.SparkWorkers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code network} on the reference grid, with its days as Spark tasks. Arguments: the scenario, and the parts to run. */
public final class NetworkBenchmark {
    /** The single MILP is stopped once it has taken this many times as long as Benders. */
    private static final double MILP_ALLOWANCE = 4;

    private static final double PUSH_SECONDS = 180;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Every size is timed on these iterations, which come after the cold start. */
    private static final int FIRST_TIMED = 5;

    private static final int LAST_TIMED = 15;

    /** @param times the seconds at which each iteration ended */
    private record Timed(Planned planned, double seconds, List<Double> times) {}

    private final ScenarioReader reader = new ScenarioReader();
    private final Location file;
    private final SparkWorkers workers;

    private NetworkBenchmark(Location file, SparkWorkers workers) {
        this.file = file;
        this.workers = workers;
    }

    public static void main(String[] args) throws IOException {
        try (SparkWorkers workers = new SparkWorkers(null)) {
            NetworkBenchmark benchmark = new NetworkBenchmark(Location.of(args[0]), workers);
            for (String part : Arrays.asList(args).subList(1, args.length)) {
                switch (part) {
                    case "five" -> benchmark.fiveDays();
                    case "push" ->
                        benchmark.run("five days, pushed", Method.BENDERS, false, new Limits(1e-3, PUSH_SECONDS));
                    case "many" -> benchmark.manyDays();
                    case "whole" -> benchmark.wholeReferences();
                    case "relaxed" -> benchmark.relaxedReferences(Method.BENDERS);
                    case "relaxed-single" -> benchmark.relaxedReferences(Method.MILP);
                    default ->
                        throw new IllegalArgumentException(
                                "The parts are five, push, many, whole, relaxed and relaxed-single");
                }
            }
        }
        Path status = Path.of("/proc/self/status");
        if (Files.exists(status)) {
            Files.readAllLines(status).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.println("Most memory of the process, " + line));
        }
    }

    private void fiveDays() {
        Timed benders = run("five days", Method.BENDERS, false, new Limits(0.01, NO_LIMIT));
        overlap(benders, 1_672_310_391, 1_684_120_763);
        run("five days", Method.MILP, false, new Limits(0.01, MILP_ALLOWANCE * benders.seconds));
    }

    private void manyDays() {
        for (String days : List.of("best 20", "best 50", "all")) {
            boolean whole = days.equals("best 50");
            Timed timed = run(
                    days, Method.BENDERS, !whole, new Limits(whole ? 0.01 : 1e-3, NO_LIMIT), "network.days=" + days);
            double each = (timed.times.get(LAST_TIMED) - timed.times.get(FIRST_TIMED)) / (LAST_TIMED - FIRST_TIMED);
            int count = timed.planned.operation().days().size();
            System.out.printf(
                    Locale.ROOT,
                    "    %.2f s an iteration, %.1f ms for each of %d days%n",
                    each,
                    1e3 * each / count,
                    count);
        }
    }

    private void wholeReferences() {
        Limits limits = new Limits(2e-3, 30);
        String bare = "technologies.storage=null";
        overlap(run("no storage", Method.BENDERS, false, limits, bare), 2_128_699_358, 2_132_438_107);
        overlap(run("day 224", Method.BENDERS, false, limits, "network.days=224"), 1_558_252_701, 1_560_094_667);
        overlap(
                run("day 224, no storage", Method.BENDERS, false, limits, "network.days=224", bare),
                1_664_494_762,
                1_668_968_403);
    }

    /** The optimum lies between the reference's bound and its plan, so ours cannot lie wholly beside them. */
    private static void overlap(Timed timed, double bound, double cost) {
        if (timed.planned.cost() < bound || timed.planned.lowerBound() > cost) {
            throw new IllegalStateException("This contradicts the reference, from " + bound + " to " + cost);
        }
    }

    private void relaxedReferences(Method method) {
        List<String> cases = List.of(
                "policy.renewable_share=0",
                "policy.renewable_share=0.5",
                "policy.renewable_share=0.75",
                "technologies.storage=null",
                "network.days=224");
        double[] references = {687_966_601, 974_604_124, 1_671_672_089, 2_123_780_758, 1_551_953_983};
        for (int i = 0; i < references.length; i++) {
            Timed timed = run(cases.get(i), method, true, new Limits(1e-6, NO_LIMIT), cases.get(i));
            System.out.printf(Locale.ROOT, "    %.1e from the reference%n", timed.planned.cost() / references[i] - 1);
            if (Math.abs(timed.planned.cost() / references[i] - 1) > 1e-5) {
                throw new IllegalStateException("This is more than 1e-5 from " + references[i]);
            }
        }
    }

    private Timed run(String title, Method method, boolean relaxed, Limits limits, String... settings) {
        NetworkScenario scenario = NetworkReader.read(
                reader,
                file,
                Arrays.stream(settings)
                        .map(each -> Setting.parse("--set", each))
                        .toList());
        long start = System.nanoTime();
        List<Double> times = new ArrayList<>();
        try (Planner planner =
                new Planner(scenario.network(), scenario.days(), new Formulation(relaxed, false), method, workers)) {
            Planned planned = planner.plan(
                    planner.box(),
                    limits,
                    Knowledge.none(planner.box()),
                    (cost, bound, known) -> times.add(secondsSince(start)));
            double seconds = secondsSince(start);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s%s: %,.0f, bound %,.0f, gap %.3g%%, %s after %.1f s%s%n",
                    title,
                    method,
                    relaxed ? ", relaxed" : "",
                    planned.cost(),
                    planned.lowerBound(),
                    100 * planned.gap(),
                    planned.status().word(),
                    seconds,
                    method == Method.BENDERS ? " and " + times.size() + " iterations" : "");
            return new Timed(planned, seconds, times);
        }
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
