package dev.gridwright.imports;

import dev.gridwright.imports.Sheet.Row;
import dev.gridwright.system.Investment;

/**
 * The capacities of PyPSA's components, and what it costs to extend them.
 *
 * @param costedYears the length of time for which a capital cost is paid
 */
record PypsaSizes(double costedYears) {
    /** @param scale our MW or MWh for one unit of the nominal capacity */
    void size(Keys keys, Row component, String nominal, double scale, double otherYearlyCost) {
        double capacity = scale * component.amount(nominal, 0);
        double min = scale * component.amount(nominal + "_min", 0);
        double max = scale * component.limit(nominal + "_max");
        double yearlyCost = yearlyCost(component) / scale + otherYearlyCost;
        boolean extendable = component.flag(nominal + "_extendable", false);
        keys.with("capacity", extendable ? Math.max(min, Math.min(max, capacity)) : capacity);
        if (extendable) {
            keys.with("invest", Keys.invest(yearlyCost, 0, min, max));
        }
    }

    double linkCost(Row link) {
        return link.flag("p_nom_extendable", false) ? yearlyCost(link) : 0;
    }

    private double yearlyCost(Row component) {
        if (!component.text("overnight_cost", "").isEmpty()) {
            double lifetime = Math.min(1e6, Math.max(1e-6, component.limit("lifetime")));
            return Investment.annuity(component.amount("overnight_cost"), component.amount("discount_rate"), lifetime);
        }
        return component.amount("capital_cost", 0) / costedYears;
    }
}
