package dev.gridwright.studies.operating;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The best grid points and, as in the paper's Tables 4 and 5, each search's start and end beside them. */
record GridText(JsonObject summary) {
    @Override
    public String toString() {
        JsonArray points = summary.getAsJsonArray("best_points");
        JsonArray searches = summary.has("validation") ? summary.getAsJsonArray("validation") : new JsonArray();
        Set<String> axes =
                points.get(0).getAsJsonObject().getAsJsonObject("capacity").keySet();
        List<String> heading = new ArrayList<>(List.of(""));
        if (!searches.isEmpty()) {
            axes.forEach(axis -> heading.add("From " + axis));
            axes.forEach(axis -> heading.add("To " + axis));
            heading.addAll(List.of("$ a year", "Over grid", "|"));
        }
        int searchColumns = heading.size() - 1;
        heading.addAll(axes);
        heading.add("$ a year");
        TextTable table = new TextTable().row(heading);
        for (int row = 0; row < Math.max(points.size(), searches.size()); row++) {
            List<String> cells = new ArrayList<>(List.of(String.valueOf(row + 1)));
            cells.addAll(
                    row < searches.size()
                            ? searchCells(searches.get(row).getAsJsonObject())
                            : Collections.nCopies(searchColumns, ""));
            cells.addAll(row < points.size() ? planCells(points.get(row).getAsJsonObject()) : List.of());
            table.row(cells);
        }
        String best = "he best of " + figure(summary.get("points").getAsDouble()) + " grid points";
        return (searches.isEmpty() ? "T" + best : "The search from each start (left), and t" + best + " (right)") + "\n"
                + table;
    }

    private static List<String> searchCells(JsonObject search) {
        List<String> cells = figures(search.getAsJsonObject("start"));
        cells.addAll(planCells(search));
        cells.add(String.format(
                Locale.ROOT, "%+.4f%%", search.get("over_best_point_percent").getAsDouble()));
        cells.add("|");
        return cells;
    }

    private static List<String> planCells(JsonObject plan) {
        List<String> cells = figures(plan.getAsJsonObject("capacity"));
        cells.add(figure(plan.get("total_cost").getAsDouble()));
        return cells;
    }

    private static List<String> figures(JsonObject capacities) {
        List<String> cells = new ArrayList<>();
        capacities.asMap().values().forEach(value -> cells.add(figure(value.getAsDouble())));
        return cells;
    }
}
