package dev.gridwright.studies.operating;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.TechnologyTotals;
import dev.gridwright.invest.Effort;
import dev.gridwright.runs.Json;
import dev.gridwright.system.Technology;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The keys of {@code summary.json} for one plan and its operation. */
final class PlanSummary {
    private PlanSummary() {}

    static JsonObject of(OperatingCase operated, SimulationResult result) {
        JsonObject summary = new JsonObject();
        addCosts(summary, result);
        addTechnologies(summary, result);
        summary.addProperty("load_mwh", result.loadMwh());
        summary.addProperty("unserved_mwh", result.unservedMwh());
        summary.addProperty("shortage_hours", result.shortageHours());
        summary.addProperty("dumped_mwh", result.dumpedMwh());
        summary.add("emissions_tonnes", Json.tree(result.emissionsTonnes()));
        summary.addProperty("renewable_share", result.renewableShare());
        summary.addProperty("reserve", operated.operation().reserveFactor());
        if (!operated.operation().endValues().isEmpty()) {
            summary.add(
                    "end_values", Json.tree(new TreeMap<>(operated.operation().endValues())));
        }
        summary.addProperty("hours", operated.series().timeline().hours());
        summary.addProperty("years", operated.series().timeline().years());
        summary.addProperty("fallback_hours", result.fallbackHours());
        summary.add("timing", new JsonObject());
        summary.add("warnings", new JsonArray());
        return summary;
    }

    static void addEffort(JsonObject summary, Effort effort) {
        summary.addProperty("evaluations", effort.evaluations());
        JsonObject timing = summary.getAsJsonObject("timing");
        timing.addProperty("simulation_seconds", effort.simulationSeconds());
        timing.addProperty("reused_evaluations", effort.reused());
    }

    static void warn(JsonObject summary, String warning) {
        summary.getAsJsonArray("warnings").add(warning);
    }

    private static void addCosts(JsonObject summary, SimulationResult result) {
        summary.addProperty("total_cost", result.totalCost());
        summary.addProperty("investment_cost", result.investmentCost());
        summary.addProperty("operating_cost", result.operatingCost());
        JsonObject parts = new JsonObject();
        parts.addProperty("running", result.runningCost());
        parts.addProperty("emissions", result.emissionsCost());
        parts.addProperty("credits", 0 - result.credits());
        parts.addProperty("unserved", result.unservedCost());
        parts.addProperty("dumping", result.dumpingCost());
        summary.add("operating_cost_parts", parts);
        double levelised = result.levelisedCostPerMwh();
        summary.addProperty("levelised_cost_per_mwh", Double.isNaN(levelised) ? null : Double.valueOf(levelised));
    }

    private static void addTechnologies(JsonObject summary, SimulationResult result) {
        List<Technology> technologies = result.system().technologies();
        double producedMwh = IntStream.range(0, technologies.size())
                .filter(index -> !(technologies.get(index) instanceof Technology.Storage))
                .mapToDouble(index -> result.technology(index).generationMwh())
                .sum();
        for (String key : List.of("capacity", "generation", "generation_share", "curtailed_mwh", "storage")) {
            summary.add(key, new JsonObject());
        }
        ObjIntConsumer<Technology> add = (technology, index) -> {
            String name = technology.name();
            TechnologyTotals totals = result.technology(index);
            summary.getAsJsonObject("capacity").addProperty(name, technology.capacity());
            summary.getAsJsonObject("generation").addProperty(name, totals.generationMwh());
            if (technology instanceof Technology.Storage) {
                summary.getAsJsonObject("storage").add(name, storage(totals));
            } else {
                double share = producedMwh > 0 ? totals.generationMwh() / producedMwh : 0;
                summary.getAsJsonObject("generation_share").addProperty(name, share);
            }
            if (technology instanceof Technology.Variable) {
                summary.getAsJsonObject("curtailed_mwh").addProperty(name, totals.curtailedMwh());
            }
        };
        IntStream.range(0, technologies.size()).forEach(index -> add.accept(technologies.get(index), index));
    }

    private static JsonObject storage(TechnologyTotals totals) {
        JsonObject store = new JsonObject();
        store.addProperty("charged_mwh", totals.chargedMwh());
        store.addProperty("burnt_mwh", totals.burntMwh());
        store.addProperty("hours_full", totals.hoursFull());
        store.addProperty("hours_empty", totals.hoursEmpty());
        return store;
    }
}
