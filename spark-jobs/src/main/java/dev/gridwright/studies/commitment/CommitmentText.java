package dev.gridwright.studies.commitment;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.studies.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The summary, for a planner to read. */
final class CommitmentText {
    private static final String[][] COSTS = {
        {"running", "Fuel and running"},
        {"starts", "Starts"},
        {"emissions", "Emission prices"},
        {"credits", "Credits"},
        {"shifting", "Demand shifting"},
        {"unserved", "Unserved energy"},
        {"dumping", "Dumped energy"},
        {"reserve_shortfall", "Missing reserve"}
    };

    private final JsonObject summary;
    private final double dollars;
    private final String money;

    CommitmentText(JsonObject summary) {
        this.summary = summary;
        dollars = Math.abs(number(summary, "total_cost")) >= 1e8 ? 1e6 : 1;
        money = dollars > 1 ? "$ million a year" : "$ a year";
    }

    String text() {
        return headline() + "\n\n" + technologies() + "\n" + costs() + "\n" + String.join("\n", notes()) + "\n"
                + (summary.has("comparison") ? "\n" + comparison(summary.getAsJsonObject("comparison")) : "");
    }

    private static double number(JsonObject object, String... path) {
        JsonElement found = object;
        for (String key : path) {
            found = found.getAsJsonObject().get(key);
        }
        return found.isJsonNull() ? Double.POSITIVE_INFINITY : found.getAsDouble();
    }

    private String cost(JsonObject object, String... path) {
        return figure(number(object, path) / dollars);
    }

    private String headline() {
        String proof = summary.get("relaxed").getAsBoolean()
                ? "with fractions of units"
                : String.format(Locale.ROOT, "proven within %.2f%% of the best", 100 * number(summary, "gap"));
        String year = summary.has("year")
                ? "\nCommitted through the whole year, the plan costs $" + figure(number(summary, "year", "total_cost"))
                        + "."
                : "";
        return "Total cost: $" + figure(number(summary, "total_cost")) + " a year, " + proof + "." + year;
    }

    private TextTable technologies() {
        double mwh = dollars > 1 ? 1e3 : 1;
        TextTable table = new TextTable()
                .row(
                        "Technology",
                        "Capacity    ",
                        "New",
                        "Units",
                        mwh > 1 ? "GWh a year" : "MWh a year",
                        "Starts",
                        "Profit, " + money);
        for (String name : summary.getAsJsonObject("capacity").keySet()) {
            boolean hasUnits = summary.getAsJsonObject("units").has(name);
            table.row(
                    name,
                    figure(number(summary, "capacity", name))
                            + (summary.getAsJsonObject("storage").has(name) ? " MWh" : " MW "),
                    figure(number(summary, "new_capacity", name)),
                    hasUnits ? figure(number(summary, "units", name)) : "",
                    figure(number(summary, "generation", name) / mwh),
                    hasUnits ? figure(Math.rint(number(summary, "starts", name))) : "",
                    cost(summary, "profit", name));
        }
        return table;
    }

    private TextTable costs() {
        List<JsonObject> views = new ArrayList<>(List.of(summary));
        List<String> heading = new ArrayList<>(List.of("Cost, " + money, summary.has("weeks") ? "From the weeks" : ""));
        if (summary.has("year")) {
            views.add(summary.getAsJsonObject("year"));
            heading.add("Whole year");
        }
        TextTable table = new TextTable().row(heading).row(row("Investment", views, dollars, "investment_cost"));
        for (String[] part : COSTS) {
            if (views.stream().anyMatch(view -> Math.abs(number(view, "operating_cost_parts", part[0])) >= 0.005)) {
                table.row(row(part[1], views, dollars, "operating_cost_parts", part[0]));
            }
        }
        return table.row(row("Total", views, dollars, "total_cost"))
                .row("")
                .row(row("Unserved, MWh a year", views, 1, "unserved_mwh"))
                .row(row("CO2, t a year", views, 1, "emissions_tonnes", "co2"));
    }

    private static List<String> row(String label, List<JsonObject> views, double unit, String... path) {
        List<String> cells = new ArrayList<>(List.of(label));
        views.forEach(view -> cells.add(figure(number(view, path) / unit)));
        return cells;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (summary.has("weeks")) {
            JsonObject weeks = summary.getAsJsonObject("weeks");
            String chosen = weeks.getAsJsonArray("chosen").asList().stream()
                    .map(JsonElement::getAsString)
                    .collect(Collectors.joining(", "));
            double sets = number(weeks, "sets_scored");
            notes.add("Weeks: " + chosen + (sets > 1 ? ", the best of " + figure(sets) + " sets" : "")
                    + "; their net load curve is " + figure(number(weeks, "error_mw")) + " MW off (root mean square)");
        }
        JsonObject prices = summary.getAsJsonObject("prices");
        notes.add("Mean price of energy: " + figure(number(prices, "energy")) + " $/MWh, with lost load at "
                + figure(number(prices, "lost_load")));
        if (prices.has("reserve_up")) {
            notes.add("Mean prices of reserve: " + figure(number(prices, "reserve_up")) + " up, "
                    + figure(number(prices, "reserve_down")) + " down and " + figure(number(prices, "reserve_tertiary"))
                    + " tertiary, in $/MW an hour");
        }
        if (number(prices, "co2") > 0 || number(prices, "co2_relaxed") > 0) {
            String relaxed = figure(number(prices, "co2_relaxed"));
            String fixed = figure(number(prices, "co2"));
            notes.add("Price of CO2: " + fixed + " $/t"
                    + (fixed.equals(relaxed) ? "" : ", or " + relaxed + " where builds can answer to it"));
        }
        return notes;
    }

    private String comparison(JsonObject comparison) {
        TextTable table = new TextTable().row("In " + money, "Found", "At least", "At most");
        for (String kind : List.of("cost", "value")) {
            comparison.getAsJsonObject(kind + "_of").asMap().forEach((family, element) -> {
                JsonObject each = element.getAsJsonObject();
                String label = (kind.equals("cost") ? "Cost of " : "Value of ") + family;
                table.row(
                        each.has("difference")
                                ? List.of(label, cost(each, "difference"), cost(each, "least"), cost(each, "most"))
                                : List.of(label, "no plan without it"));
            });
        }
        JsonObject screening = comparison.getAsJsonObject("screening_curve");
        String fleet = screening.getAsJsonObject("capacity").keySet().stream()
                .filter(name ->
                        figure(number(screening, "capacity", name)).compareTo(figure(number(summary, "capacity", name)))
                                != 0)
                .map(name -> TextTable.printable(name) + " " + figure(number(screening, "capacity", name)) + " MW")
                .collect(Collectors.joining(", "));
        TextTable plans = new TextTable()
                .row("The screening curve's plan", money, "Unserved MWh")
                .row("Without commitment, ramps and reserves", cost(screening, "assumed_cost"))
                .row("With them", cost(screening, "total_cost"), figure(number(screening, "unserved_mwh")));
        if (screening.has("year")) {
            plans.row(
                    "Through the whole year",
                    cost(screening, "year", "total_cost"),
                    figure(number(screening, "year", "unserved_mwh")));
        }
        return table + "\n" + plans
                + (fleet.isEmpty() ? "It is the same plan.\n" : "It differs in having " + fleet + ".\n");
    }
}
