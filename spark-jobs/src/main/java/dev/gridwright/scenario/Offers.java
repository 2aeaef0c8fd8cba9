package dev.gridwright.scenario;

import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.Offer;
import java.util.List;

/** The prices of one band, whose technology supplies those that the band lacks. */
public record Offers(Section band, Section technology) {
    /** Reports price forms that contradict each other, or that lack a part. */
    public void check(Problems problems) {
        for (String part : List.of("fuel_cost", "variable_cost")) {
            if (has("marginal_cost") && has(part)) {
                problems.addOfKind(
                        List.of(technology, part),
                        () -> new Problem(
                                holder(part).place(part),
                                "`" + part + "` contradicts the `marginal_cost` at "
                                        + holder("marginal_cost").place("marginal_cost") + ", which is the whole cost.",
                                "Give either `marginal_cost`, or `fuel_cost`, `heat_rate` and `variable_cost`."));
            }
        }
        if (has("fuel_cost") && !has("heat_rate") && !has("marginal_cost")) {
            problems.addOfKind(
                    List.of(technology, "heat_rate"),
                    () -> new Problem(
                            holder("fuel_cost").place("fuel_cost"),
                            "A fuel cost needs a `heat_rate`.",
                            "Add it, or give the cost of a MWh as `marginal_cost`."));
        }
        // A stack may well list heat rates beside the marginal costs that were worked out from them.
        if (has("heat_rate")
                && !has("fuel_cost")
                && (holder("heat_rate").states("heat_rate") || !has("marginal_cost"))) {
            problems.warn(technology.place("heat_rate"), "A heat rate has no effect without a `fuel_cost`.");
        }
    }

    public Offer offer() {
        return offer(1);
    }

    Offer offer(double fuelScale) {
        double fuel = fuelScale * value("fuel_cost") * value("heat_rate");
        double cost = value("marginal_cost") + fuel + value("variable_cost");
        return new Offer(cost, value("credit"), new Emissions(value("co2"), value("so2"), value("nox")));
    }

    /** A marginal cost counts as all fuel. */
    double fuelCostPerMwh() {
        return value("marginal_cost") + value("fuel_cost") * value("heat_rate");
    }

    public Section holder(String key) {
        return band.has(key) ? band : technology;
    }

    private boolean has(String key) {
        return holder(key).has(key);
    }

    private double value(String key) {
        return holder(key).number(key, 0);
    }
}
