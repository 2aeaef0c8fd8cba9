package dev.gridwright.system;

import java.util.List;
import java.util.Map;

/**
 * A single-bus power system. Results list technologies in the order given here.
 *
 * @param unservedCostPerMwh the penalty for load that is not served, and for surplus that is dumped
 */
public record PowerSystem(List<Technology> technologies, Policy policy, double unservedCostPerMwh) {
    public PowerSystem {
        technologies = List.copyOf(technologies);
        List<String> names = technologies.stream().map(Technology::name).toList();
        Require.that(names.stream().distinct().count() == names.size(), "technology names must differ", names);
        Require.positive("the cost of unserved energy", unservedCostPerMwh);
    }

    /** This system with the capacities of the named technologies replaced. */
    public PowerSystem withCapacities(Map<String, Double> capacities) {
        List<String> names = technologies.stream().map(Technology::name).toList();
        Require.that(names.containsAll(capacities.keySet()), "capacities must be for " + names, capacities.keySet());
        List<Technology> resized = technologies.stream()
                .map(each -> each.withCapacity(capacities.getOrDefault(each.name(), each.capacity())))
                .toList();
        return new PowerSystem(resized, policy, unservedCostPerMwh);
    }

    public double yearlyInvestmentCost() {
        double cost = 0;
        for (Technology technology : technologies) {
            Investment investment = technology.investment();
            cost += investment == null ? 0 : investment.yearlyCost(technology.capacity());
        }
        return cost;
    }
}
