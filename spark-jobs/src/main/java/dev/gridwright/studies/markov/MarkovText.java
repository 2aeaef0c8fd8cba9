package dev.gridwright.studies.markov;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The result for a terminal. */
record MarkovText(JsonObject summary) {
    private static final int MOST_ORDERS_SHOWN = 24;

    String text() {
        List<Object> parts = new ArrayList<>();
        boolean tree = summary.has("present_cost");
        if (tree) {
            parts.add(orders(summary.getAsJsonArray("orders")));
        }
        parts.add(plants(tree));
        parts.add(costs(tree));
        parts.add(proof());
        JsonObject comparison = summary.getAsJsonObject("comparison");
        if (comparison != null) {
            parts.add(tree ? average(comparison.getAsJsonObject("average")) : screening(comparison));
        }
        return String.join("\n", parts.stream().map(Object::toString).toList());
    }

    private static String orders(JsonArray orders) {
        if (orders.isEmpty()) {
            return "Nothing is ordered.\n";
        }
        TextTable table = new TextTable().row("Order", "MW", "At node", "Year", "Probability");
        orders.asList().stream()
                .limit(MOST_ORDERS_SHOWN)
                .map(JsonElement::getAsJsonObject)
                .forEach(order -> table.row(
                        order.get("technology").getAsString()
                                + (number(order, "ramp_factor") == 1
                                        ? ""
                                        : " (ramps × " + cell(order, "ramp_factor") + ")"),
                        cell(order, "mw"),
                        order.get("node").getAsString(),
                        cell(order, "year"),
                        TextTable.percent(number(order, "probability"))));
        int more = orders.size() - MOST_ORDERS_SHOWN;
        return table + (more > 0 ? "The table `nodes` has " + more + " more.\n" : "");
    }

    private TextTable plants(boolean tree) {
        TextTable table = new TextTable()
                .row(
                        "Technology",
                        "Part",
                        tree ? "Mean MW at the end" : "MW",
                        "of which new",
                        "In units of",
                        "MWh a year");
        JsonObject units = summary.getAsJsonObject("unit_size");
        for (String name : summary.getAsJsonObject("capacity").keySet()) {
            table.row(
                    name,
                    summary.getAsJsonObject("roles").get(name).getAsString(),
                    cell(summary, "capacity", name),
                    units.has(name) ? figure(orderedMw(name)) : "",
                    units.has(name) ? cell(units, name) : "",
                    cell(summary, "generation", name));
        }
        return table;
    }

    private double orderedMw(String technology) {
        return summary.getAsJsonArray("orders").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(order -> order.get("technology").getAsString().equals(technology))
                .mapToDouble(order -> number(order, "probability") * number(order, "mw"))
                .sum();
    }

    private TextTable costs(boolean tree) {
        TextTable table = new TextTable()
                .row("Total cost, $ a year", cell(summary, "total_cost"))
                .row("  investment", cell(summary, "investment_cost"))
                .row("  operation", cell(summary, "operating_cost"));
        if (tree) {
            table.row("Expected present cost, $", cell(summary, "present_cost"));
        }
        return table.row("Unserved, MWh a year", cell(summary, "unserved_mwh"))
                .row("Hours of shedding a year", cell(summary, "shortage_hours"))
                .row("Spilt, MWh a year", cell(summary, "dumped_mwh"));
    }

    private String proof() {
        double gap = number(summary, "gap");
        return gap < 1e-8
                ? "The plan is proven optimal.\n"
                : String.format(Locale.ROOT, "No plan is cheaper by more than %.3g%%.%n", 100 * gap);
    }

    private String screening(JsonObject comparison) {
        TextTable table = new TextTable().row("", "This plan", "Screening curve");
        for (String name : summary.getAsJsonObject("unit_size").keySet()) {
            sideBySide(table, comparison, name + ", MW", "capacity", name);
        }
        sideBySide(table, comparison, "Cost that its model predicts", "predicted_cost");
        String fresh = "Mean cost in " + cell(comparison, "years") + " fresh years";
        sideBySide(table, comparison, fresh, "simulated", "total_cost", "mean");
        sideBySide(table, comparison, "  standard error", "simulated", "total_cost", "standard_error");
        sideBySide(table, comparison, "  hours of shedding", "simulated", "shortage_hours", "mean");
        if (comparison.getAsJsonObject("markov").has("series")) {
            sideBySide(table, comparison, "Cost on the series", "series", "total_cost");
            sideBySide(table, comparison, "  hours of shedding", "series", "shortage_hours");
        }
        return table + "In the fresh years this plan saves " + cell(comparison, "saving", "mean")
                + " $ a year, with a standard error of " + cell(comparison, "saving", "standard_error") + ".\n";
    }

    private static void sideBySide(TextTable table, JsonObject comparison, String label, String... path) {
        table.row(
                label,
                cell(comparison.getAsJsonObject("markov"), path),
                cell(comparison.getAsJsonObject("screening"), path));
    }

    private String average(JsonObject average) {
        TextTable table = new TextTable()
                .row("Planned for", "$ a year", "Extra", "Hours of shedding")
                .row("the whole tree", cell(summary, "total_cost"), "", cell(summary, "shortage_hours"));
        for (String key : List.of("revised", "followed")) {
            String label = "the average, " + (key.equals("revised") ? "in the first stage only" : "in every stage");
            if (average.get(key).isJsonNull()) {
                table.row(label, "cannot serve the load");
            } else {
                table.row(
                        label,
                        cell(average, key, "total_cost"),
                        cell(average, key, "extra_cost"),
                        cell(average, key, "shortage_hours"));
            }
        }
        return table.toString();
    }

    private static String cell(JsonObject json, String... path) {
        return figure(number(json, path));
    }

    private static double number(JsonObject json, String... path) {
        JsonElement found = json;
        for (String key : path) {
            found = found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }
}
