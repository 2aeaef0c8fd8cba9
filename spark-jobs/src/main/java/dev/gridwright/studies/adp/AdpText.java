package dev.gridwright.studies.adp;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run's summary, for a planner to read. */
record AdpText(JsonObject summary) {
    private static final int MOST_TECHNOLOGIES = 30;
    private static final int MOST_RESERVOIRS = 4;

    String text() {
        String comparison = summary.has("comparison") ? "\n" + comparison(summary.getAsJsonObject("comparison")) : "";
        return technologies() + storage() + "\n" + costs() + comparison;
    }

    private String technologies() {
        JsonObject generation = summary.getAsJsonObject("generation");
        List<String> names = new ArrayList<>(generation.keySet());
        if (names.size() > MOST_TECHNOLOGIES) {
            names.sort(Comparator.comparingDouble(name -> -generation.get(name).getAsDouble()));
        }
        TextTable table = new TextTable().row("Technology", "Built", "Final capacity", "MWh a year");
        names.stream()
                .limit(MOST_TECHNOLOGIES)
                .forEach(name -> table.row(
                        name,
                        cell(summary.getAsJsonObject("built").get(name), ""),
                        cell(summary.getAsJsonObject("capacity").get(name), "unlimited"),
                        cell(generation.get(name), "")));
        int more = names.size() - MOST_TECHNOLOGIES;
        return table + (more > 0 ? "and " + more + " that make less\n" : "")
                + "Capacities are in MW, or in MWh for a store.\n";
    }

    private String storage() {
        JsonObject storage = summary.getAsJsonObject("storage");
        List<String> names = storage.keySet().stream().limit(MOST_RESERVOIRS).toList();
        List<String> header = new ArrayList<>(List.of("Month"));
        names.forEach(name -> header.addAll(List.of(name + " MWh", "$/MWh")));
        TextTable table = new TextTable().row(header);
        IntStream.range(0, 12).forEach(month -> {
            List<String> row = new ArrayList<>(List.of(String.valueOf(month + 1)));
            for (String name : names) {
                for (String key : List.of("level_mwh_by_month", "water_value_by_month")) {
                    row.add(cell(
                            storage.getAsJsonObject(name).getAsJsonArray(key).get(month), ""));
                }
            }
            table.row(row);
        });
        return names.isEmpty() ? "" : "\n" + table;
    }

    private String costs() {
        JsonObject interval = summary.getAsJsonObject("total_cost_95");
        TextTable table = new TextTable()
                .row("Investment, $ a year", cell(summary.get("investment_cost"), ""))
                .row("Operation, $ a year", cell(summary.get("operating_cost"), ""))
                .row("Total, $ a year", cell(summary.get("total_cost"), ""));
        if (!interval.get("low").equals(interval.get("high"))) {
            table.row("  at 95% confidence, from", cell(interval.get("low"), ""))
                    .row("  to", cell(interval.get("high"), ""));
        }
        table.row("Unserved, MWh a year", cell(summary.get("unserved_mwh"), ""))
                .row(
                        "CO2, tonnes a year",
                        cell(summary.getAsJsonObject("emissions_tonnes").get("co2"), ""));
        String origin = summary.has("iterations") ? "Trained for " + count("iterations", "iteration") : "Loaded";
        return table + origin + ", and tested on " + count("evaluations", "path") + " of " + count("years", "year")
                + " in steps of " + count("step_hours", "hour") + ".\n";
    }

    private static String comparison(JsonObject comparison) {
        TextTable table = new TextTable()
                .row("Strategy", "$ a year", "E1", "E2")
                .row("Full knowledge", cell(comparison.get("exact_cost"), ""))
                .row(
                        "This policy",
                        cell(comparison.get("policy_cost"), ""),
                        percent(comparison.get("e1_percent")),
                        percent(comparison.get("e2_percent")))
                .row("Myopic", cell(comparison.get("myopic_cost"), ""), percent(comparison.get("myopic_e1_percent")));
        return table
                + (comparison.get("method").getAsString().equals("whole")
                        ? "The exact LP was solved whole.\n"
                        : "The exact LP was too big, so all three took steps of " + comparison.get("step_hours")
                                + " hours, with a policy trained for them.\n");
    }

    private String count(String key, String noun) {
        int count = summary.get(key).getAsInt();
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String cell(@Nullable JsonElement number, String otherwise) {
        return number == null || number.isJsonNull() ? otherwise : figure(number.getAsDouble());
    }

    private static String percent(JsonElement number) {
        return number.isJsonNull()
                ? ""
                : String.format(Locale.ROOT, "%.4f%%", number.getAsDouble()).replace("-0.0000", "0.0000");
    }
}
