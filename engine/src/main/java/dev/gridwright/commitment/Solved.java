package dev.gridwright.commitment;

import dev.gridwright.commitment.model.Operated;
import dev.gridwright.commitment.model.Plan;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.solver.Limits;
import java.util.List;
import java.util.Locale;

/**
 * A plan, and how it runs in each period. Costs are dollars a year.
 *
 * @param co2Price what a tonne less of cap would cost with the whole decisions fixed
 * @param relaxedCo2Price the same in the relaxation, where builds and commitments can answer to it
 */
public record Solved(
        Plan plan,
        List<Operated> periods,
        Outcome outcome,
        double cost,
        double lowerBound,
        double relaxedCost,
        double co2Price,
        double relaxedCo2Price) {
    public enum Outcome {
        /** The gap that was asked for is proven. */
        OPTIMAL,
        TIME_LIMIT,
        /** The search over counts of units ended, but unit by unit the plan costs more than the gap allows. */
        FEASIBLE,
        /** The counts keep the rules, but their units cannot. What they miss is priced. */
        BREACHED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public double gap() {
        return Limits.gapBetween(cost, lowerBound);
    }

    public List<Schedule> schedules() {
        return periods.stream().map(Operated::schedule).toList();
    }
}
