package dev.gridwright.benchmarks;

import dev.gridwright.cli.Gridwright;
import dev.gridwright.markov.Decomposition;
import dev.gridwright.markov.OperatedPlan;
import dev.gridwright.markov.Planned;
import dev.gridwright.markov.SingleMip;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.parallel.Workers;
import dev.gridwright.solver.Limits;
import dev.gridwright.solver.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The speed of {@code markov}. Run it from the checkout, with {@code 23}, {@code 341} or {@code mip PERIODS STATES SECONDS}. */
public final class MarkovSpeedBenchmark {
    private static final String TREE = "conf/tree-23.yaml";
    private static final String NO_NODES = "markov.tree.nodes=null";

    private MarkovSpeedBenchmark() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        switch (args.length == 0 ? "" : args[0]) {
            case "23" -> command(List.of());
            case "341" -> command(List.of(NO_NODES, largeTree()));
            case "mip" ->
                besideTheSingleMip(Integer.parseInt(args[1]), Integer.parseInt(args[2]), Double.parseDouble(args[3]));
            default -> throw new IllegalArgumentException("Give 23, 341, or mip with periods, states and seconds.");
        }
    }

    /** Four stages of four branches. */
    private static String largeTree() {
        String demand = "demand_growth: [0, 0.06]";
        return ("markov.tree.branching=[{%s, wind_share: [0.05, 0.1]}, {%s, fuel_growth: [0, 0.4]},"
                        + " {%s, wind_share: [0.15, 0.25]}, {%s, fuel_growth: [-0.1, 0.3]}]")
                .formatted(demand, demand, demand, demand);
    }

    /** All that the command does, from the start of the JVM. */
    private static void command(List<String> settings) throws IOException {
        Path folder = Files.createTempDirectory("markov");
        List<String> words = new ArrayList<>(List.of("markov", TREE, "--json", "--out", folder.toString()));
        settings.forEach(setting -> words.addAll(List.of("--set", setting)));
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int exitCode = Gridwright.run(words.toArray(String[]::new), new PrintWriter(PrintWriter.nullWriter()), err);
        System.out.printf(
                "Exit code %d after %.1f s%n",
                exitCode, ManagementFactory.getRuntimeMXBean().getUptime() / 1e3);
        print(
                folder.resolve("summary.json"),
                " {2}\"(nodes|status|gap|iterations|branches|dispatch_problems)\".*|.*_seconds.*");
        print(Path.of("/proc/self/status"), "VmHWM.*");
    }

    private static void print(Path file, String pattern) throws IOException {
        if (Files.exists(file)) {
            Files.readAllLines(file).stream()
                    .filter(line -> line.matches(pattern))
                    .forEach(System.out::println);
        }
    }

    /** The LP of one dispatch problem, and then trees that grow until the MIP runs out of time. All have 21 levels. */
    private static void besideTheSingleMip(int periods, int states, double seconds) {
        List<String> size = List.of(
                "markov={level_size: 3000, periods: %d, states: %d}".formatted(periods, states),
                "technologies={ccgt: {invest: {existing: 28000, unit_size: 4000, max: 60000}}, peaker: {invest: {existing: 48000, max: 90000}}}",
                NO_NODES);
        String noTree = "markov.tree=null";
        boolean solved = race(
                        "Dispatch alone",
                        MarkovCases.read(
                                TREE,
                                size,
                                noTree,
                                "technologies.ccgt={invest: null, capacity: 60000}",
                                "technologies.peaker={invest: null, capacity: 48000}"),
                        seconds)
                && race("One stage", MarkovCases.read(TREE, size, noTree), seconds);
        for (int stages = 1; solved; stages++) {
            List<String> branching = Collections.nCopies(stages, "{demand_growth: [0.1, 0]}");
            MarkovModel model = MarkovCases.read(TREE, size, "markov.tree.branching=" + branching);
            solved = race(model.tree().size() + " nodes", model, seconds);
        }
    }

    /** Whether the single program was solved. */
    private static boolean race(String name, MarkovModel model, double seconds) {
        Planned decomposed = Decomposition.exact(Workers.SEQUENTIAL).solve(model);
        long start = System.nanoTime();
        Decomposition.exact(Workers.SEQUENTIAL).solve(model); // now that it is compiled
        double decomposedSeconds = (System.nanoTime() - start) / 1e9;
        start = System.nanoTime();
        Planned single = new SingleMip(model).solve(new Limits(0, seconds), step -> {});
        double singleSeconds = (System.nanoTime() - start) / 1e9;
        double optimum = OperatedPlan.of(decomposed.plan(), Workers.SEQUENTIAL).yearlyCost();
        System.out.printf(
                "%s: decomposed %.4f s; single program %.1f s (%s), %.0f times; its bound is off by %.1e%n",
                name,
                decomposedSeconds,
                singleSeconds,
                single.status().word(),
                singleSeconds / decomposedSeconds,
                single.lowerBound() / optimum - 1);
        return single.status() == Status.OPTIMAL;
    }
}
