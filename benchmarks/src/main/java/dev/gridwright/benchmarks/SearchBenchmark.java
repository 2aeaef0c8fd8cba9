package dev.gridwright.benchmarks;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The search against the best known costs, and against a grid of the paper's size. It takes the folder of PJM's cases. */
public final class SearchBenchmark {
    private static final List<String> DECISIONS = List.of("wind", "solar", "battery");

    /** The best costs are those of the cases' README. */
    private record Known(Case scenario, double bestCost) {}

    private SearchBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Case renewables = Case.of(Path.of(args[0], "renewables.yaml"));
        Case aggregated = Case.of(Path.of(args[0], "aggregated.yaml"));
        List<Known> known = List.of(
                new Known(renewables, 159_717_903_324.0),
                new Known(aggregated, 39_772_660_243.0),
                new Known(aggregated.with("policy.co2_price=100"), 50_370_274_736.0),
                new Known(Case.of(Path.of(args[0], "complete.yaml")), 33_548_245_949.0),
                new Known(renewables.with("search.method=paper"), 159_717_903_324.0),
                new Known(aggregated.with("search.method=paper"), 39_772_660_243.0));
        Markdown.table("Case", "Best known, $ a year", "From zero", "Simulations", "From ten times", "Simulations");
        for (Known each : Sizes.of(known, known.subList(4, 5))) {
            Markdown.row(
                    "%s | %,.0f | %s | %s", each.scenario.label(), each.bestCost, search(each, 0), search(each, 10));
        }
        besideTheGrid(renewables);
    }

    /** It starts from this multiple of the scenario's own capacities. */
    private static String search(Known known, int multiple) throws IOException, InterruptedException {
        List<String> start = known.scenario.operating().operatingCase().system().technologies().stream()
                .filter(each -> DECISIONS.contains(each.name()))
                .map(each -> "technologies.%s.capacity=%.0f".formatted(each.name(), multiple * each.capacity()))
                .toList();
        Launch run = known.scenario.with(start).launch("optimize");
        return "%+.5f%% | %.0f"
                .formatted(100 * (run.number("total_cost") / known.bestCost - 1), run.number("evaluations"));
    }

    private static void besideTheGrid(Case scenario) throws IOException, InterruptedException {
        String range = "=0:600000:" + Sizes.of(3000, 100_000);
        Launch run = scenario.launch("grid", "--axis", "wind" + range, "--axis", "battery" + range, "--validate");
        DoubleSummaryStatistics excess = run.value("validation").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .mapToDouble(search -> search.get("over_best_point_percent").getAsDouble())
                .summaryStatistics();
        Markdown.table("Points", "Searches", "The best, against the best point", "The worst", "The whole command");
        Markdown.row(
                "%,.0f | %d | %+.4f%% | %+.4f%% | %s",
                run.number("points"),
                excess.getCount(),
                excess.getMin(),
                excess.getMax(),
                Markdown.seconds(run.seconds()));
    }
}
