package dev.gridwright.adp;

import dev.gridwright.system.Emissions;
import java.util.Arrays;

/**
 * One year of one test path, in dollars of that year. Arrays are by facility, but for the one by demand.
 *
 * @param arrivals the capacity that comes into service at the year's start
 */
public record TestedYear(
        int path,
        int year,
        int world,
        double investmentCost,
        double operatingCost,
        double[] capacities,
        double[] arrivals,
        double[] outputMwh,
        double[] unservedMwhByDemand,
        double spilledMwh,
        Emissions emissions) {
    public double unservedMwh() {
        return Arrays.stream(unservedMwhByDemand).sum();
    }

    static TestedYear of(int path, int year, PathRun run) {
        YearOutcome outcome = run.years().get(year);
        return new TestedYear(
                path,
                year,
                run.plan().path().years().get(year).world(),
                run.plan().payments(year),
                outcome.operatingCost(),
                run.plan().capacities(year),
                run.plan().arrivals()[year],
                outcome.outputMwh(),
                outcome.unservedMwh(),
                outcome.reservoirs().stream()
                        .mapToDouble(ReservoirYear::spilledMwh)
                        .sum(),
                outcome.emissions());
    }
}
