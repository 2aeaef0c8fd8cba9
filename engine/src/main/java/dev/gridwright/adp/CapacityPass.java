package dev.gridwright.adp;

import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Expansion;
import dev.gridwright.adp.model.Facility;
import dev.gridwright.adp.model.Facility.Reservoir;
import dev.gridwright.adp.model.Horizon;
import dev.gridwright.adp.value.Slopes;
import dev.gridwright.adp.value.ValueTable;
import java.util.Arrays;

/** Learns from a path what one more unit of each capacity would have been worth. */
final class CapacityPass {
    /** A facility that is still small is explored as if it could meet this share of the mean demand. */
    private static final double LEAST_SIZE_SHARE = 0.05;

    private final EnergyModel model;
    private final Horizon horizon;
    private final double leastSizeMw;
    private final Slopes known = new Slopes();
    private final Slopes observed = new Slopes();

    CapacityPass(EnergyModel model) {
        this.model = model;
        horizon = model.horizon();
        double meanDemandMw = model.demands().stream()
                .mapToDouble(demand -> demand.scale()
                        * Arrays.stream(model.signals()
                                        .get(model.signalIndex(demand.signal()))
                                        .history())
                                .flatMapToDouble(Arrays::stream)
                                .average()
                                .orElseThrow())
                .sum();
        leastSizeMw = LEAST_SIZE_SHARE * meanDemandMw;
    }

    /** Updates the functions by which the orders of one year were placed. */
    void run(ValueTable values, PathRun run, int year, double stepSize, double reachShare) {
        for (int facility : model.expandable()) {
            int arrival = year + run.plan().terms(facility).leadYears();
            if (arrival < horizon.years()) {
                double amount = run.plan().foreseen(facility, arrival, year);
                double reach = reachShare * size(model.facilities().get(facility), amount);
                double from = Math.max(0, amount - reach);
                known.load(values, facility);
                observed.begin(0, Double.POSITIVE_INFINITY);
                observed.addPart(known, 0, from, 1, 0);
                observed.add(amount + reach - from, presentWorth(run, facility, arrival) / horizon.discount(year));
                observed.addPart(known, amount + reach, Double.POSITIVE_INFINITY, 1, 0);
                observed.smoothInto(values, facility, stepSize, known);
            }
        }
    }

    /**
     * What one more unit that arrives in a year saves: its rents, until the next order is cut by a unit in its place.
     * From then on it saves that unit's payments.
     */
    private double presentWorth(PathRun run, int facility, int arrival) {
        BuildPlan plan = run.plan();
        Expansion terms = plan.terms(facility);
        int retirement = terms.retirement(arrival, horizon);
        double worth = 0;
        for (int year = arrival; year < retirement; year++) {
            double left = plan.shareLeft(facility, arrival, year, year);
            if (year > arrival && plan.arrivals()[year][facility] > 0) {
                return worth + left * terms.yearlyCostPerUnit() * horizon.presentValue(year, retirement);
            }
            worth += left * horizon.discount(year) * run.years().get(year).rents()[facility];
        }
        return worth;
    }

    private double size(Facility facility, double amount) {
        double least = facility instanceof Reservoir reservoir ? leastSizeMw * reservoir.hours() : leastSizeMw;
        return Math.min(facility.capacity().most(), Math.max(least, amount));
    }
}
