package dev.gridwright.benchmarks;

import java.io.IOException;
import java.util.stream.Collectors;

/** Each scenario's perfect-foresight LP, its plan operated, and ours. {@code pypsa_foresight.py} solves the same LPs. */
public final class ForesightBenchmark {
    private ForesightBenchmark() {}

    public static void main(String[] cases) throws IOException, InterruptedException {
        Markdown.table(
                "Case",
                "The LP takes",
                "It promises, $ a year",
                "Its capacities",
                "Its plan, operated",
                "Our plan",
                "Saving");
        for (Case each : Case.parse(cases)) {
            Launch run = each.launch("optimize", "--compare");
            Markdown.row(
                    "%s | %s | %,.0f | %s | %,.0f | %,.0f | %,.0f",
                    each.label(),
                    Markdown.seconds(run.number("timing.foresight_seconds")),
                    run.number("comparison.foresight_cost"),
                    run.value("comparison.foresight_capacity").getAsJsonObject().entrySet().stream()
                            .map(plant -> "%s %,.0f"
                                    .formatted(plant.getKey(), plant.getValue().getAsDouble()))
                            .collect(Collectors.joining(", ")),
                    run.number("comparison.foresight_plan_cost"),
                    run.number("comparison.plan_cost"),
                    run.number("comparison.saving"));
        }
    }
}
