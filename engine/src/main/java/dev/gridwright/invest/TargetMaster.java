package dev.gridwright.invest;

import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Dantzig and Wolfe's master program: the cheapest blend of the plans priced so far that meets the targets on average.
 * A target may be missed at its highest price, so there is always an answer.
 *
 * @param cost of the blend, with what it pays for missing targets
 * @param prices the duals: what the last MWh or tonne toward each target costs
 * @param missed the places of the targets that the blend misses
 */
record TargetMaster(Blend blend, double cost, List<Double> prices, List<Integer> missed) {
    private static final double ROUND_OFF = 1e-9;

    /** Costs and excesses are stated in this share of the cost, so that a solver's tolerances are far below it. */
    private static final double UNIT_SHARE = 1e-3;

    /** Each target is tightened by its margin, in MWh or tonnes. */
    static TargetMaster solve(List<Evaluation> plans, List<Target> targets, double[] highestPrices, double[] margins) {
        double least = Goal.OBJECTIVE.best(plans.stream()).objective();
        double unit = UNIT_SHARE * Math.max(1, Math.abs(least));
        LinearProgram program = new LinearProgram();
        Row whole = program.addRow();
        whole.equalTo(1);
        List<Variable> weights = new ArrayList<>();
        for (Evaluation plan : plans) {
            Variable weight = program.addVariable();
            weight.costs((plan.objective() - least) / unit);
            whole.plus(1, weight);
            weights.add(weight);
        }
        List<Row> rows = new ArrayList<>();
        List<Variable> misses = new ArrayList<>();
        for (int target = 0; target < targets.size(); target++) {
            double scale = highestPrices[target] / unit;
            Variable miss = program.addVariable();
            miss.costs(1);
            Row row = program.addRow().plus(-1, miss);
            row.atMost(-margins[target] * scale);
            for (int plan = 0; plan < plans.size(); plan++) {
                double excess = targets.get(target).excess(plans.get(plan));
                row.plus(
                        scale * (targets.get(target).isMetBy(plans.get(plan)) ? Math.min(0, excess) : excess),
                        weights.get(plan));
            }
            rows.add(row);
            misses.add(miss);
        }
        try (LpSolver solver = LpSolver.best(program)) {
            Solution optimum = solver.solve();
            List<Integer> used = placesAbove(optimum, weights);
            return new TargetMaster(
                    new Blend(
                            used.stream().map(plans::get).toList(),
                            used.stream()
                                    .map(plan -> optimum.value(weights.get(plan)))
                                    .toList()),
                    least + unit * optimum.cost(),
                    IntStream.range(0, targets.size())
                            .mapToObj(target -> Math.max(0, -optimum.dual(rows.get(target))) * highestPrices[target])
                            .toList(),
                    placesAbove(optimum, misses));
        }
    }

    private static List<Integer> placesAbove(Solution optimum, List<Variable> variables) {
        return IntStream.range(0, variables.size())
                .filter(place -> optimum.value(variables.get(place)) > ROUND_OFF)
                .boxed()
                .toList();
    }
}
