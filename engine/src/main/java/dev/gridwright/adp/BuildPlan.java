package dev.gridwright.adp;

import dev.gridwright.adp.model.Capacity;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Expansion;
import dev.gridwright.adp.model.SamplePath;
import dev.gridwright.adp.value.ValueFunctions;
import dev.gridwright.adp.value.ValueTable;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What is bought on one path. Orders depend on capacities and on the state of the world, never on the dispatch, so a
 * whole plan is known before any year is operated.
 *
 * @param arrivals by year and facility
 */
public record BuildPlan(EnergyModel model, SamplePath path, double[][] arrivals) {
    /** A plan without any order yet. */
    public static BuildPlan empty(EnergyModel model, SamplePath path) {
        return new BuildPlan(
                model,
                path,
                new double[model.horizon().years()][model.facilities().size()]);
    }

    /** (11) to (13), year by year: buys as long as a unit is worth more than it costs. */
    public static BuildPlan of(EnergyModel model, SamplePath path, ValueFunctions policy) {
        BuildPlan plan = empty(model, path);
        for (int facility : model.expandable()) {
            Expansion terms = plan.terms(facility);
            for (int year = 0; year + terms.leadYears() < model.horizon().years(); year++) {
                int arrival = year + terms.leadYears();
                double price = terms.presentCost(arrival, model.horizon())
                        / model.horizon().discount(year);
                ValueTable values =
                        policy.of(year, path.years().get(year).world()).capacity();
                double wanted = Math.min(terms.max(), Math.max(terms.min(), values.amountWorth(facility, price)));
                plan.arrivals[arrival][facility] = Math.max(0, wanted - plan.foreseen(facility, arrival, year));
            }
        }
        return plan;
    }

    public Expansion terms(int facility) {
        return Objects.requireNonNull(
                model.facilities().get(facility).capacity().expansion());
    }

    /** (4): the capacity of each facility in a year. */
    public double[] capacities(int year) {
        return IntStream.range(0, model.facilities().size())
                .mapToDouble(facility -> foreseen(facility, year, year))
                .toArray();
    }

    /** The capacity in {@code year}, counting only the losses up to {@code knownIn}. */
    public double foreseen(int facility, int year, int knownIn) {
        Capacity capacity = model.facilities().get(facility).capacity();
        double left = year < capacity.remainingYears() ? path.survival(facility, 0, knownIn) : 0;
        double total = left == 0 ? 0 : left * capacity.existing();
        for (int arrival = 0; capacity.expansion() != null && arrival <= year; arrival++) {
            total += arrivals[arrival][facility] * shareLeft(facility, arrival, year, knownIn);
        }
        return total;
    }

    /** What is left in {@code year} of a unit that arrived by then, counting only the losses up to {@code knownIn}. */
    public double shareLeft(int facility, int arrival, int year, int knownIn) {
        return year < terms(facility).retirement(arrival, model.horizon())
                ? path.survival(facility, arrival, knownIn)
                : 0;
    }

    /** What is paid in a year for all that has arrived and not yet reached the end of its life. */
    double payments(int year) {
        double total = 0;
        for (int facility : model.expandable()) {
            Expansion terms = terms(facility);
            for (int arrival = 0; arrival <= year; arrival++) {
                if (year < terms.retirement(arrival, model.horizon())) {
                    total += arrivals[arrival][facility] * terms.yearlyCostPerUnit();
                }
            }
        }
        return total;
    }
}
