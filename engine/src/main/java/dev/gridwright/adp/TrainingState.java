package dev.gridwright.adp;

import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.value.ValueFunctions;
import java.util.Arrays;
import java.util.List;

/**
 * All that training has reached, and all that it needs to go on. The next iteration changes it in place.
 *
 * @param observations by year and state of the world, how many paths have taught its functions
 * @param startLevelsMwh by path of the batch, year and reservoir: where the year before ended in the last iteration
 * @param costs for each iteration, the mean present cost of its paths
 */
public record TrainingState(
        ValueFunctions policy, int[][] observations, double[][][] startLevelsMwh, List<Double> costs) {
    public TrainingState {
        costs = List.copyOf(costs);
    }

    public static TrainingState start(EnergyModel model, AdpSettings settings) {
        int years = model.horizon().years();
        double[][][] levels = new double[settings.batch()][years][];
        for (double[][] path : levels) {
            Arrays.setAll(path, year -> PathRun.initialLevels(model));
        }
        return new TrainingState(
                ValueFunctions.myopic(model), new int[years][model.worlds().size()], levels, List.of());
    }

    public TrainingState withCosts(List<Double> others) {
        return new TrainingState(policy, observations, startLevelsMwh, others);
    }

    public int iterations() {
        return costs.size();
    }
}
