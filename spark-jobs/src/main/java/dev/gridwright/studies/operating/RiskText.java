package dev.gridwright.studies.operating;

import static dev.gridwright.studies.TextTable.figure;
import static dev.gridwright.studies.TextTable.percent;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** What a summary says of samples, targets, margins and foresight, for a planner to read. Absent parts are left out. */
record RiskText(JsonObject summary) {
    @Override
    public String toString() {
        return part("samples", unused -> samples())
                + part("targets", RiskText::targets)
                + part("end_values", RiskText::endValues)
                + part("capacity_credit", RiskText::credits)
                + part("marginal_values", this::margins)
                + part("comparison", this::comparison);
    }

    private String part(String key, Function<JsonObject, String> text) {
        return summary.has(key) ? "\n" + text.apply(summary.getAsJsonObject(key)) : "";
    }

    private static double number(JsonObject parent, String key) {
        return parent.get(key).getAsDouble();
    }

    private static String figureOrBlank(JsonObject parent, String key) {
        return parent.get(key).isJsonNull() ? "" : figure(number(parent, key));
    }

    private static String withError(JsonObject parent, String key) {
        JsonObject estimate = parent.getAsJsonObject(key);
        String error = figureOrBlank(estimate, "standard_error");
        return figure(number(estimate, "mean")) + (error.isEmpty() ? "" : " +/- " + error);
    }

    private static String interval(JsonObject estimate) {
        return estimate.get("low").isJsonNull()
                ? ""
                : figureOrBlank(estimate, "low") + " to " + figureOrBlank(estimate, "high");
    }

    private String samples() {
        JsonObject training = summary.getAsJsonObject("samples").deepCopy();
        training.add("reliability", summary.get("reliability"));
        List<JsonObject> sets = new ArrayList<>(List.of(training));
        TextTable table = new TextTable();
        if (summary.has("out_of_sample")) {
            sets.add(summary.getAsJsonObject("out_of_sample"));
            table.row("Means, with standard errors", "Searched on", "Unseen");
        } else {
            table.row("Means, with standard errors");
        }
        row(table, sets, "Samples", set -> figure(number(set, "count")));
        row(table, sets, "Total cost, $ a year", set -> withError(set, "total_cost"));
        row(table, sets, "  95% interval", set -> interval(set.getAsJsonObject("total_cost")));
        row(table, sets, "  CVaR, costliest " + percent(number(training, "tail")), set -> figure(number(set, "cvar")));
        String[][] figures = {
            {"loss_of_load_hours", "Loss of load, hours a year"},
            {"loss_of_load_days", "Loss of load, days a year"},
            {"unserved_mwh", "Unserved, MWh a year"},
            {"worst_event_mwh", "A sample's worst event, MWh"}
        };
        for (String[] each : figures) {
            row(table, sets, each[1], set -> withError(set.getAsJsonObject("reliability"), each[0]));
        }
        row(table, sets, "The worst event of all", set -> {
            JsonElement event = set.getAsJsonObject("reliability").get("worst_event");
            return event.isJsonNull()
                    ? "none"
                    : figure(number(event.getAsJsonObject(), "unserved_mwh")) + " MWh in "
                            + event.getAsJsonObject().get("hours") + " h";
        });
        return table.toString();
    }

    private static void row(TextTable table, List<JsonObject> sets, String label, Function<JsonObject, String> cell) {
        List<String> cells = new ArrayList<>(List.of(label));
        sets.forEach(set -> cells.add(cell.apply(set)));
        table.row(cells);
    }

    private static String targets(JsonObject targets) {
        TextTable table = new TextTable().row("Target", "Limit", "Reached", "", "The last step costs");
        for (String key : targets.keySet()) {
            JsonObject target = targets.getAsJsonObject(key);
            Function<String, String> shown = name -> key.equals("renewable_share")
                    ? String.format(Locale.ROOT, "%.2f%%", 100 * number(target, name))
                    : figure(number(target, name)) + (key.equals("co2_cap") ? " t" : " MWh");
            String price = figureOrBlank(target, "price");
            table.row(
                    key,
                    shown.apply("limit"),
                    shown.apply("achieved"),
                    target.get("met").getAsBoolean() ? "met" : "NOT MET",
                    price.isEmpty() ? "" : price + (key.equals("co2_cap") ? " $/t" : " $/MWh"));
        }
        return table.toString();
    }

    private static String endValues(JsonObject stores) {
        StringBuilder text = new StringBuilder();
        for (String store : stores.keySet()) {
            text.append(TextTable.printable(store))
                    .append(": end_value: ")
                    .append(stores.get(store).toString().replace(",", ", "))
                    .append('\n');
        }
        return text.toString();
    }

    private static String credits(JsonObject credits) {
        TextTable table = new TextTable()
                .row("Capacity credit", "", "Firm MW", "Of MW", "At unserved MWh", "With added load, MW");
        for (String name : credits.keySet()) {
            JsonObject credit = credits.getAsJsonObject(name);
            table.row(
                    name,
                    percent(number(credit, "share")),
                    figure(number(credit, "firm_mw")),
                    figure(number(credit, "rated_mw")),
                    figure(number(credit, "unserved_mwh")),
                    figure(number(credit, "added_load_mw")));
        }
        return table.toString();
    }

    private String margins(JsonObject values) {
        TextTable table = new TextTable()
                .row(
                        "$ a year for a MW or MWh",
                        "One more saves",
                        "One less loses",
                        "It costs",
                        "Within 1% of the best cost");
        for (String name : values.keySet()) {
            JsonObject value = values.getAsJsonObject(name);
            JsonObject range = summary.getAsJsonObject("near_best").getAsJsonObject(name);
            table.row(
                    name,
                    figureOrBlank(value, "saving_of_more"),
                    figureOrBlank(value, "loss_of_less"),
                    figureOrBlank(value, "cost"),
                    range == null ? "" : figure(number(range, "least")) + " to " + figure(number(range, "most")));
        }
        return table.toString();
    }

    private String comparison(JsonObject comparison) {
        TextTable table = new TextTable().row("", "Perfect-foresight plan", "This plan");
        JsonObject theirs = comparison.getAsJsonObject("foresight_capacity");
        for (String name : theirs.keySet()) {
            table.row(name, figure(number(theirs, name)), figure(number(summary.getAsJsonObject("capacity"), name)));
        }
        table.row("Promised, $ a year", figure(number(comparison, "foresight_cost")))
                .row(
                        "Operated, $ a year",
                        figure(number(comparison, "foresight_plan_cost")),
                        figure(number(comparison, "plan_cost")))
                .row(
                        "Unserved, MWh a year",
                        figure(number(comparison, "foresight_plan_unserved_mwh")),
                        figure(number(summary, "unserved_mwh")));
        double saving = number(comparison, "saving");
        return table + "This plan "
                + (saving < 0 ? "costs $" + figure(-saving) + " a year more" : "saves $" + figure(saving) + " a year")
                + (comparison.has("out_of_sample_saving")
                        ? "; on the unseen samples the saving is " + withError(comparison, "out_of_sample_saving")
                                + " $ a year"
                        : "")
                + (comparison.get("foresight_plan_meets_targets").getAsBoolean()
                        ? ""
                        : ". Operated, the perfect-foresight plan misses a target")
                + "\n";
    }
}
