package dev.gridwright.benchmarks;

import dev.gridwright.adp.AdpSettings;
import dev.gridwright.adp.PathRun;
import dev.gridwright.adp.Training;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.SamplePath;
import dev.gridwright.adp.step.GeneralStepSolver;
import dev.gridwright.adp.step.StepSolver.Kind;
import dev.gridwright.adp.value.ValueFunctions;
import dev.gridwright.cli.Gridwright;
import dev.gridwright.parallel.Workers;
import dev.gridwright.scenario.AdpScenario;
import dev.gridwright.solver.LpSolver;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The speed of {@code adp}. Run it from the checkout with {@code steps}, or with {@code decades} for the long one. */
public final class AdpSpeedBenchmark {
    private AdpSpeedBenchmark() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        if (List.of(args).equals(List.of("decades"))) {
            decades();
        } else if (List.of(args).equals(List.of("steps"))) {
            besideHighs("decades.yaml", "adp.years=1");
            growthWithYears();
            besideHighs("states.yaml", "adp.years=1");
        } else {
            throw new IllegalArgumentException("Give steps or decades.");
        }
    }

    private static AdpScenario hourly(String example, String setting) {
        return AdpCases.read(Path.of("conf", example), List.of("adp.step=1", setting));
    }

    private static ValueFunctions train(EnergyModel model, int iterations) {
        return Training.train(model, new AdpSettings(iterations, 1, 1, 1, Kind.KERNEL), Workers.SEQUENTIAL)
                .policy();
    }

    /** The kernel's time is that of the whole year, weather included. HiGHS's is that of its solve calls alone. */
    private static void besideHighs(String example, String setting) {
        EnergyModel model = hourly(example, setting).model();
        ValueFunctions policy = train(model, 30);
        SamplePath path = SamplePath.forTesting(model, 1, 0);
        double kernel = medianSeconds(() -> PathRun.simulate(model, policy, path, Kind.KERNEL::open));
        List<GeneralStepSolver> opened = new ArrayList<>();
        PathRun reference = PathRun.simulate(model, policy, path, program -> {
            opened.add(new GeneralStepSolver(program, LpSolver::highs));
            return opened.get(opened.size() - 1);
        });
        double highs = opened.stream().mapToLong(GeneralStepSolver::solveNanos).sum() / 1e9;
        double cost = PathRun.simulate(model, policy, path, Kind.KERNEL::open).presentCost();
        System.out.printf(
                "An hourly year of %s: kernel %.4f s, warm HiGHS %.3f s, %.1f times; costs differ by %.1e%n",
                example, kernel, highs, highs / kernel, Math.abs(cost / reference.presentCost() - 1));
    }

    private static void growthWithYears() {
        for (int years : List.of(5, 10, 20, 40)) {
            EnergyModel model = hourly("decades.yaml", "adp.years=" + years).model();
            double seconds = medianSeconds(() -> train(model, 2)) / 2;
            System.out.printf(
                    "An iteration over %d years: %.3f s, or %.4f s a year%n", years, seconds, seconds / years);
        }
    }

    private static double medianSeconds(Runnable work) {
        return DoubleStream.generate(() -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .limit(3)
                .sorted()
                .toArray()[1];
    }

    /** All that the command does: Spark, checkpoints, the stored policy and the test paths. */
    private static void decades() throws IOException {
        String folder = Files.createTempDirectory("decades").toString();
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        long start = System.nanoTime();
        int exitCode = Gridwright.run(
                new String[] {"adp", "conf/decades.yaml", "--set", "adp.step=1", "--out", folder}, out, out);
        System.out.printf("Exit code %d after %.0f s%n", exitCode, (System.nanoTime() - start) / 1e9);
        Path status = Path.of("/proc/self/status");
        if (Files.exists(status)) {
            Files.readAllLines(status).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.println("Peak resident memory, " + line));
        }
    }
}
