package dev.gridwright.benchmarks;

import dev.gridwright.adp.compare.Comparison;
import dev.gridwright.adp.compare.Comparison.Strategy;
import dev.gridwright.benchmarks.AdpCases.Shape;
import dev.gridwright.scenario.AdpScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Trained policies beside the exact LP. Run it from the checkout with {@code table2}, {@code table3} or {@code brazil FOLDER}. */
public final class AdpAccuracyBenchmark {
    private static final AdpCases CASES = new AdpCases(Path.of("conf"));
    private static final int TABLE_3_STEP_HOURS = 30;

    private AdpAccuracyBenchmark() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        switch (args.length == 0 ? "" : args[0]) {
            case "table2" -> table2();
            case "table3" -> table3();
            case "brazil" -> brazil(Path.of(args[1]));
            default -> throw new IllegalArgumentException("Give table2, table3, or brazil and the folder of its data.");
        }
    }

    private static void table2() {
        System.out.println("Demand, step, wind | E1 % | E2 % | Myopic E1 % | R1 | R2");
        for (int step : List.of(10, 1)) {
            for (Shape demand : Shape.values()) {
                for (boolean wind : List.of(false, true)) {
                    Comparison result = AdpCases.trainAndCompare(CASES.likeTable2(demand, step, wind));
                    print(demand + ", " + step + ", " + wind, result, result.r1(), result.r2());
                }
            }
        }
    }

    private static void table3() {
        System.out.println("Demand, years, wind | E1 % | E2 % | Myopic E1 % | R1cap % | R2cap %");
        table3(Shape.CONSTANT, 5, false);
        for (Shape demand : List.of(Shape.CONSTANT, Shape.FLUCTUATING)) {
            table3(demand, 20, false);
            table3(demand, 20, true);
        }
    }

    private static void table3(Shape demand, int years, boolean wind) {
        Comparison result = AdpCases.trainAndCompare(CASES.likeTable3(demand, years, TABLE_3_STEP_HOURS, wind));
        print(demand + ", " + years + ", " + wind, result, result.r1CapacityPercent(), result.r2CapacityPercent());
    }

    private static void print(String label, Comparison result, double first, double second) {
        System.out.printf(
                "%s | %.4f | %.2f | %.2f | %.3f | %.3f%n",
                label, result.e1Percent(), result.e2Percent(), result.myopicE1Percent(), first, second);
    }

    private static void brazil(Path data) throws IOException {
        Path file = BrazilScenario.write(data, Files.createTempDirectory("brazil"));
        AdpScenario scenario = AdpCases.read(file, List.of());
        Comparison result = AdpCases.trainAndCompare(scenario);
        System.out.println("Present costs of " + file + ", in billions, with their 95% intervals");
        print("Full knowledge", result.optimum());
        print("Trained policy", result.policy());
        print("Myopic", result.myopic());
    }

    private static void print(String label, Strategy strategy) {
        System.out.printf(
                "%s | %.2f | %.2f%n",
                label,
                strategy.presentCost().mean() / 1e9,
                strategy.presentCost().halfWidth() / 1e9);
    }
}
