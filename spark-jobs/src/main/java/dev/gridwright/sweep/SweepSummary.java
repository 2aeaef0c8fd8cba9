package dev.gridwright.sweep;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.runs.Json;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A sweep's keys of {@code summary.json}, and their text. The plan's own keys are the cheapest scenario's. */
final class SweepSummary {
    private static final int ROWS_PRINTED = 40;
    private static final int MOST_WARNINGS = 20;

    private SweepSummary() {}

    static JsonObject of(List<Outcome> outcomes) {
        List<Outcome.Done> done = outcomes.stream()
                .filter(Outcome.Done.class::isInstance)
                .map(Outcome.Done.class::cast)
                .toList();
        JsonObject summary = new JsonObject();
        summary.addProperty("scenarios", outcomes.size());
        summary.addProperty("failed", outcomes.size() - done.size());
        done.stream()
                .min(Comparator.comparingDouble(each -> each.figure("total_cost")))
                .ifPresent(cheapest -> {
                    summary.addProperty("cheapest_scenario", cheapest.variant().name());
                    addPlan(
                            summary,
                            cheapest,
                            "total_cost",
                            "investment_cost",
                            "operating_cost",
                            "unserved_mwh",
                            "dumped_mwh");
                    summary.add("generation", byTechnology("generation_", cheapest));
                });
        summary.addProperty(
                "evaluations",
                done.stream()
                        .mapToLong(each ->
                                each.figures().getOrDefault("evaluations", 0.0).longValue())
                        .sum());
        JsonObject timing = new JsonObject();
        timing.addProperty(
                "simulation_seconds",
                done.stream().mapToDouble(Outcome.Done::simulationSeconds).sum());
        timing.addProperty(
                "kept_scenarios", done.stream().filter(Outcome.Done::kept).count());
        summary.add("timing", timing);
        JsonArray results = new JsonArray();
        outcomes.forEach(outcome -> results.add(result(outcome)));
        summary.add("results", results);
        summary.add("warnings", Json.tree(warnings(done)));
        return summary;
    }

    private static List<String> warnings(List<Outcome.Done> done) {
        List<String> all = done.stream()
                .flatMap(each ->
                        each.warnings().stream().map(text -> each.variant().name() + ": " + text))
                .toList();
        List<String> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_WARNINGS)));
        if (all.size() > shown.size()) {
            shown.add((all.size() - shown.size()) + " more warnings are in the scenarios' own summaries.");
        }
        return shown;
    }

    private static JsonObject result(Outcome outcome) {
        JsonObject result = new JsonObject();
        result.addProperty("scenario", outcome.variant().name());
        if (outcome instanceof Outcome.Done done) {
            result.addProperty("folder", ScenarioFolders.relativePath(done.variant()));
            addPlan(result, done, "total_cost", "unserved_mwh");
        } else if (outcome instanceof Outcome.Failed failed) {
            result.addProperty("error", failed.error());
            result.addProperty("bad_input", failed.badInput());
        }
        return result;
    }

    private static void addPlan(JsonObject object, Outcome.Done done, String... keys) {
        for (String key : keys) {
            object.addProperty(key, done.figures().get(key));
        }
        object.add("capacity", byTechnology("capacity_", done));
    }

    private static JsonObject byTechnology(String prefix, Outcome.Done done) {
        JsonObject figures = new JsonObject();
        for (Map.Entry<String, Double> each : done.figures().entrySet()) {
            String technology = each.getKey()
                    .substring(Math.min(prefix.length(), each.getKey().length()));
            if (each.getKey().startsWith(prefix) && done.figures().containsKey("capacity_" + technology)) {
                figures.addProperty(technology, each.getValue());
            }
        }
        return figures;
    }

    /** 2 if bad input is all that went wrong. */
    static int exitCode(JsonObject summary) {
        List<JsonObject> failed =
                results(summary).stream().filter(each -> each.has("error")).toList();
        return failed.isEmpty()
                ? 0
                : failed.stream().allMatch(each -> each.get("bad_input").getAsBoolean()) ? 2 : 1;
    }

    static String describe(JsonObject summary) {
        List<JsonObject> results = results(summary);
        List<JsonObject> shown = results.subList(0, Math.min(results.size(), ROWS_PRINTED));
        List<String> differing = shown.stream()
                .filter(each -> each.has("capacity"))
                .flatMap(each -> each.getAsJsonObject("capacity").keySet().stream())
                .distinct()
                .filter(name -> shown.stream()
                                .filter(each -> each.has("capacity"))
                                .map(each -> capacity(each, name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        List<String> heading = new ArrayList<>(List.of("Scenario", "$ a year", "Unserved MWh"));
        heading.addAll(differing);
        TextTable table = new TextTable().row(heading);
        for (JsonObject result : shown) {
            List<String> cells = new ArrayList<>(List.of(result.get("scenario").getAsString()));
            if (result.has("error")) {
                cells.add("failed");
            } else {
                cells.addAll(List.of(cell(result.get("total_cost")), cell(result.get("unserved_mwh"))));
                differing.forEach(name -> cells.add(capacity(result, name)));
            }
            table.row(cells);
        }
        int failed = summary.get("failed").getAsInt();
        int kept = summary.getAsJsonObject("timing").get("kept_scenarios").getAsInt();
        String more = results.size() > shown.size() ? "The other scenarios are in sweep.parquet.\n" : "";
        return table + more + "\nScenarios: " + (results.size() - failed - kept) + " run, " + kept + " unchanged, "
                + failed + " failed\n";
    }

    private static String capacity(JsonObject result, String technology) {
        JsonObject capacities = result.getAsJsonObject("capacity");
        return capacities.has(technology) ? cell(capacities.get(technology)) : "";
    }

    private static String cell(JsonElement number) {
        return number.isJsonNull() ? "" : figure(number.getAsDouble());
    }

    private static List<JsonObject> results(JsonObject summary) {
        return summary.getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
