package dev.gridwright.adp;

import dev.gridwright.system.Emissions;
import java.util.List;

/**
 * One year as it was operated, in dollars of that year.
 *
 * @param operatingCost in the last year, less the final value of the water that is left
 * @param outputMwh by facility
 * @param unservedMwh by demand
 * @param rents by facility, what one more unit of capacity would have saved; only for those that can grow
 * @param curves by reservoir in training, and otherwise empty
 */
public record YearOutcome(
        double operatingCost,
        double[] outputMwh,
        double[] unservedMwh,
        Emissions emissions,
        double[] rents,
        List<ReservoirYear> reservoirs,
        List<ReleaseCurves> curves) {
    double[] endLevelsMwh() {
        return reservoirs.stream().mapToDouble(ReservoirYear::endLevelMwh).toArray();
    }
}
