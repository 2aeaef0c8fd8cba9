package dev.gridwright.studies.network;

import static dev.gridwright.studies.TextTable.figure;
import static dev.gridwright.studies.TextTable.percent;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.network.solve.Comparison.Way;
import dev.gridwright.studies.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A network's summary for a planner to read. */
record NetworkText(JsonObject summary) {
    private static final int MOST_NAMES = 8;

    /** A site with less of its technology than this is a trace that the gap left. */
    private static final double NAMED_SHARE = 1e-3;

    static String title(Way way) {
        return switch (way) {
            case NO_STORAGE -> "No storage";
            case AFTERWARDS -> "Storage afterwards";
            case TOGETHER -> "Together";
        };
    }

    static String gap(double share) {
        return Double.isFinite(share)
                ? new BigDecimal(100 * share, new MathContext(2))
                                .setScale(6, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%"
                : "unknown size";
    }

    String text() {
        return String.join(
                "\n",
                Stream.of(headline(), technologies(), lines(), standard(), comparison(), year())
                        .filter(part -> !part.isEmpty())
                        .toList());
    }

    private static double number(JsonObject keys, String... path) {
        JsonElement found = keys;
        for (String key : path) {
            found = found.getAsJsonObject().get(key);
        }
        return found.isJsonNull() ? Double.POSITIVE_INFINITY : found.getAsDouble();
    }

    private String headline() {
        int days = summary.getAsJsonArray("days").size();
        String basis = number(summary, "hours") == 1
                ? "For one hour, " + figure(number(summary, "cost_per_hour")) + " $/h"
                : "On " + days + (days == 1 ? " day" : " days");
        String method = summary.get("method").getAsString().equals("milp") ? "one program" : "Benders decomposition";
        TextTable costs = new TextTable()
                .row("Total cost, $ a year", figure(number(summary, "total_cost")))
                .row("  New generation", figure(number(summary, "investment_cost_parts", "generation")))
                .row("  New lines", figure(number(summary, "investment_cost_parts", "lines")))
                .row("  New storage", figure(number(summary, "investment_cost_parts", "storage")))
                .row("  Operation", figure(number(summary, "operating_cost")))
                .row("Lower bound", figure(number(summary, "lower_bound")));
        return basis + ", by " + method + (summary.get("relaxed").getAsBoolean() ? ", with fractions allowed" : "")
                + ": a gap of " + gap(number(summary, "gap")) + ".\n\n" + costs;
    }

    private String technologies() {
        TextTable table = new TextTable().row("Technology", "Capacity", "New", "MWh a year", "Curtailed", "Built at");
        JsonObject stores = summary.getAsJsonObject("storage");
        for (String name : summary.getAsJsonObject("capacity").keySet()) {
            String unit = stores.has(name) ? " MWh" : " MW";
            List<String> buses = objects("built_sites")
                    .filter(site -> site.get("technology").getAsString().equals(name))
                    .filter(site -> number(site, "capacity") >= NAMED_SHARE * number(summary, "built", name))
                    .map(site -> site.get("bus").getAsString())
                    .toList();
            table.row(
                    name,
                    (stores.has(name) ? figure(number(stores, name, "power_mw")) + " MW, " : "")
                            + figure(number(summary, "capacity", name))
                            + unit,
                    figure(number(summary, "built", name)) + unit,
                    figure(number(summary, "generation", name)),
                    summary.getAsJsonObject("curtailed_mwh").has(name)
                            ? figure(number(summary, "curtailed_mwh", name))
                            : "",
                    buses.size() > MOST_NAMES ? buses.size() + " buses" : String.join(", ", buses));
        }
        return table.toString();
    }

    private Stream<JsonObject> objects(String key) {
        return summary.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private String lines() {
        List<String> lines = objects("built_lines")
                .map(line ->
                        line.get("from").getAsString() + "-" + line.get("to").getAsString()
                                + (number(line, "circuits") < 1 ? " (" + figure(number(line, "circuits")) + ")" : ""))
                .toList();
        return lines.isEmpty() ? "" : TextTable.printable("New lines: " + String.join(", ", lines)) + "\n";
    }

    private String standard() {
        return number(summary, "renewable_target") == 0
                ? ""
                : "Renewable: " + percent(number(summary, "renewable_share")) + " against a target of "
                        + percent(number(summary, "renewable_target")) + ". A certificate is worth "
                        + figure(number(summary, "certificate_price_per_mwh")) + " $/MWh.\n";
    }

    private String comparison() {
        if (!summary.has("comparison")) {
            return "";
        }
        List<JsonObject> ways = Stream.of(Way.values())
                .map(way -> summary.getAsJsonObject("comparison").getAsJsonObject(NetworkSummary.word(way)))
                .toList();
        TextTable table = new TextTable()
                .row(Stream.concat(
                                Stream.of("$ a year"), Stream.of(Way.values()).map(NetworkText::title))
                        .toList());
        addRow(table, "Total cost", ways, way -> figure(number(way, "total_cost")));
        addRow(table, "Saving", ways, way -> figure(number(way, "saving", "total")));
        addRow(table, "  Deferred generation", ways, way -> figure(number(way, "saving", "deferred_generation")));
        addRow(table, "  Deferred lines", ways, way -> figure(number(way, "saving", "deferred_lines")));
        addRow(table, "  Operation", ways, way -> figure(number(way, "saving", "operation")));
        addRow(table, "  Less the storage", ways, way -> figure(0 - number(way, "saving", "storage")));
        // Afterwards nothing can be built for the standard, so its certificate price says little.
        Function<JsonObject, String> price = way -> figure(number(way, "certificate_price_per_mwh"));
        table.row("Certificate, $/MWh", price.apply(ways.get(0)), "", price.apply(ways.get(2)));
        addRow(table, "Gap", ways, way -> gap(number(way, "gap")));
        return table.toString();
    }

    private String year() {
        if (!summary.has("year_check")) {
            boolean isSample = number(summary, "hours")
                    >= 24 * (summary.getAsJsonArray("days").size() + 1);
            return isSample ? "--check-year runs this plan on every day of the series.\n" : "";
        }
        JsonObject year = summary.getAsJsonObject("year_check");
        List<JsonObject> both = List.of(summary, year);
        TextTable table = new TextTable().row("The plan", "On its days", "On all " + figure(number(year, "days_run")));
        addRow(table, "Total cost, $ a year", both, keys -> figure(number(keys, "total_cost")));
        addRow(table, "Renewable", both, keys -> percent(number(keys, "renewable_share")));
        addRow(table, "Unserved MWh", both, keys -> figure(number(keys, "unserved_mwh")));
        addRow(table, "Hours with a shortage", both, keys -> figure(number(keys, "shortage_hours")));
        return table + (year.get("worst_day").isJsonNull() ? "" : "The worst is day " + year.get("worst_day") + ".\n");
    }

    private static void addRow(
            TextTable table, String title, List<JsonObject> columns, Function<JsonObject, String> cell) {
        List<String> cells = new ArrayList<>(List.of(title));
        columns.forEach(column -> cells.add(cell.apply(column)));
        table.row(cells);
    }
}
