package dev.gridwright.invest.foresight;

import dev.gridwright.invest.SearchSpace.Dimension;
import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Brings the foresight program's capacities to their optimum. A capacity stands in a row of every hour, so each pivot is
 * slow while it is free. Benders cuts therefore move fixed capacities near the optimum. They are then set free within a
 * small box, which moves and grows until it no longer holds them, so the end is exact.
 */
final class CapacitySteps {
    /** Boxes are in shares of each capacity's scale. */
    private static final double FIRST_BOX = 0.2;

    private static final double FIRST_FREE_BOX = 1e-3;
    private static final double BOX_GROWTH = 4;
    private static final int MOST_CUTS = 200;

    /** The cuts end when they promise less than this share of the cost. */
    private static final double NEAR = 1e-6;

    /** The box grows after a step that gains this share of what the cuts promised. */
    private static final double GOOD_AGREEMENT = 0.9;

    /** A side holds a capacity only if a whole scale beyond it would gain more than this share of the cost. */
    private static final double ROUND_OFF = 1e-9;

    private final List<Dimension> dimensions;
    private final List<Variable> capacities;

    private record Cut(double[] point, double cost, double[] slope) {}

    private record Step(double[] point, double gain) {}

    /** The variables follow the dimensions. */
    CapacitySteps(List<Dimension> dimensions, List<Variable> capacities) {
        this.dimensions = dimensions;
        this.capacities = capacities;
    }

    /** Returns a point near the optimum. The solver solves the program as it stands. */
    double[] approach(double[] start, Supplier<Solution> solver) {
        List<Cut> cuts = new ArrayList<>(List.of(cutAt(start, solver)));
        Cut best = cuts.get(0);
        double box = FIRST_BOX;
        while (cuts.size() < MOST_CUTS) {
            Step step = step(cuts, best, box);
            if (step.gain <= NEAR * Math.abs(best.cost)) {
                break;
            }
            Cut cut = cutAt(step.point, solver);
            cuts.add(cut);
            double agreement = (best.cost - cut.cost) / step.gain;
            box *= agreement > GOOD_AGREEMENT ? 2 : agreement < 0 ? 0.5 : 1;
            best = agreement > 0 ? cut : best;
        }
        return best.point;
    }

    private Cut cutAt(double[] point, Supplier<Solution> solver) {
        holdWithin(point, 0);
        Solution optimum = solver.get();
        return new Cut(
                point,
                optimum.cost(),
                capacities.stream().mapToDouble(optimum::reducedCost).toArray());
    }

    private void holdWithin(double[] centre, double box) {
        for (int index = 0; index < centre.length; index++) {
            Dimension dimension = dimensions.get(index);
            capacities
                    .get(index)
                    .within(
                            dimension.clamp(centre[index] - box * dimension.scale()),
                            dimension.clamp(centre[index] + box * dimension.scale()));
        }
    }

    /** The lowest point of the cuts within the box. Costs are in units of {@link #NEAR}, from the best's. */
    private Step step(List<Cut> cuts, Cut best, double box) {
        double unit = NEAR * Math.max(1, Math.abs(best.cost));
        LinearProgram master = new LinearProgram();
        Variable cost = master.addVariable();
        cost.free();
        cost.costs(1);
        List<Variable> moves = new ArrayList<>();
        for (int index = 0; index < dimensions.size(); index++) {
            Dimension dimension = dimensions.get(index);
            Variable move = master.addVariable();
            move.within(
                    Math.max(-box, (dimension.lowest() - best.point[index]) / dimension.scale()),
                    Math.min(box, (dimension.highest() - best.point[index]) / dimension.scale()));
            moves.add(move);
        }
        for (Cut cut : cuts) {
            Row row = master.addRow().plus(1, cost);
            double height = cut.cost - best.cost;
            for (int index = 0; index < moves.size(); index++) {
                row.plus(-cut.slope[index] * dimensions.get(index).scale() / unit, moves.get(index));
                height += cut.slope[index] * (best.point[index] - cut.point[index]);
            }
            // A cut from before the stacks were refined may pass above the best.
            row.atLeast(-Math.abs(height) / unit);
        }
        try (LpSolver small = LpSolver.highs(master)) {
            Solution lowest = small.solve();
            return new Step(
                    IntStream.range(0, moves.size())
                            .mapToDouble(index -> dimensions
                                    .get(index)
                                    .clamp(best.point[index]
                                            + lowest.value(moves.get(index))
                                                    * dimensions.get(index).scale()))
                            .toArray(),
                    -lowest.cost() * unit);
        }
    }

    /** The program is convex, so an optimum that no side of the box holds is the optimum without the box. */
    Solution free(double[] start, Supplier<Solution> solver) {
        double[] centre = start;
        for (double box = FIRST_FREE_BOX; ; box *= BOX_GROWTH) {
            holdWithin(centre, box);
            Solution optimum = solver.get();
            double[] found = capacities.stream().mapToDouble(optimum::value).toArray();
            boolean held = false;
            for (int index = 0; index < found.length; index++) {
                boolean onSide = Math.abs(found[index] - centre[index])
                        > (1 - NEAR) * box * dimensions.get(index).scale();
                held |= onSide
                        && Math.abs(optimum.reducedCost(capacities.get(index)))
                                        * dimensions.get(index).scale()
                                > ROUND_OFF * Math.abs(optimum.cost());
            }
            if (!held) {
                return optimum;
            }
            centre = found;
        }
    }
}
