package dev.gridwright.studies.operating;

import static dev.gridwright.studies.TextTable.figure;
import static dev.gridwright.studies.TextTable.percent;

import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A plan's summary, for a planner to read. */
record PlanText(JsonObject summary) {
    /** A table of costs or energy switches to the larger unit from here up. */
    private static final double LARGE = 1e8;

    @Override
    public String toString() {
        String levelised = summary.get("levelised_cost_per_mwh").isJsonNull()
                ? "no load is served"
                : String.format(Locale.ROOT, "%,.2f $/MWh of load served", number("levelised_cost_per_mwh"));
        return "Total cost: $" + figure(number("total_cost")) + " a year, " + levelised + "\n\n" + technologies() + "\n"
                + costs() + "\n" + String.join("\n", notes()) + "\n";
    }

    private double number(String... path) {
        JsonObject parent = summary;
        for (int depth = 0; depth < path.length - 1; depth++) {
            parent = parent.getAsJsonObject(path[depth]);
        }
        return parent.get(path[path.length - 1]).getAsDouble();
    }

    private boolean lists(String key, String technology) {
        return summary.getAsJsonObject(key).has(technology);
    }

    private TextTable technologies() {
        boolean large = number("load_mwh") >= LARGE / 100;
        TextTable table = new TextTable()
                .row("Technology", "Capacity    ", large ? "GWh a year" : "MWh a year", "Share", "Curtailed");
        for (String name : summary.getAsJsonObject("capacity").keySet()) {
            double mwh = number("generation", name);
            double curtailedMwh = lists("curtailed_mwh", name) ? number("curtailed_mwh", name) : 0;
            table.row(
                    name,
                    figure(number("capacity", name)) + (lists("storage", name) ? " MWh" : " MW "),
                    figure(large ? mwh / 1e3 : mwh),
                    lists("generation_share", name) ? percent(number("generation_share", name)) : "",
                    lists("curtailed_mwh", name) && mwh + curtailedMwh > 0
                            ? percent(curtailedMwh / (mwh + curtailedMwh))
                            : "");
        }
        return table;
    }

    private TextTable costs() {
        boolean large = Math.abs(number("total_cost")) >= LARGE;
        double unit = large ? 1e6 : 1;
        TextTable table = new TextTable().row("Cost", large ? "$ million a year" : "$ a year");
        table.row("Investment", figure(number("investment_cost") / unit));
        String[][] parts = {
            {"running", "Fuel and running"},
            {"emissions", "Emission prices"},
            {"credits", "Credits"},
            {"unserved", "Unserved energy"},
            {"dumping", "Dumped energy"}
        };
        for (String[] part : parts) {
            double cost = number("operating_cost_parts", part[0]);
            if (cost != 0) {
                table.row(part[1], figure(cost / unit));
            }
        }
        return table.row("Total", figure(number("total_cost") / unit));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> emitted = new ArrayList<>();
        for (String gas : List.of("CO2", "SO2", "NOx")) {
            double tonnes = number("emissions_tonnes", gas.toLowerCase(Locale.ROOT));
            if (tonnes > 0) {
                emitted.add(figure(tonnes) + " t " + gas);
            }
        }
        notes.add("Emissions: " + (emitted.isEmpty() ? "none" : String.join(", ", emitted) + " a year"));
        notes.add(
                number("unserved_mwh") == 0
                        ? "Unserved: none"
                        : "Unserved: " + figure(number("unserved_mwh")) + " MWh a year, in "
                                + figure(number("shortage_hours")) + " hours");
        if (number("dumped_mwh") > 0) {
            notes.add("Dumped: " + figure(number("dumped_mwh")) + " MWh a year that plant could not ramp away");
        }
        for (String store : summary.getAsJsonObject("storage").keySet()) {
            double burntMwh = number("storage", store, "burnt_mwh");
            if (number("capacity", store) > 0) {
                notes.add(TextTable.printable(store) + ": full in " + figure(number("storage", store, "hours_full"))
                        + " hours a year, empty in " + figure(number("storage", store, "hours_empty"))
                        + (burntMwh > 0 ? "; burns " + figure(burntMwh) + " MWh of forced surplus" : ""));
            }
        }
        return notes;
    }
}
