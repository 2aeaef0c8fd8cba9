package dev.gridwright.solver.benders;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Chooses where to branch, by how much earlier branches on each coordinate raised the cost. */
final class Pseudocosts {
    /** A split that moved a coordinate by so much, which is negative if it went down. */
    record Branch(int index, double moved, double costBefore) {}

    /** A fraction in a family mostly moves to another member, so it is worth less to branch on than it looks. */
    private static final double WORTH_OF_MEMBER = 0.1;

    /** The first guess counts as a branch that moved the coordinate this far. */
    private static final double WEIGHT_OF_GUESS = 0.1;

    private final Space space;
    private final double[][] rise;
    private final double[][] distance;

    Pseudocosts(Space space) {
        this.space = space;
        rise = new double[2][space.size()];
        distance = new double[2][space.size()];
    }

    void learn(Branch branch, double costAfter) {
        int way = branch.moved < 0 ? 0 : 1;
        rise[way][branch.index] += Math.max(0, costAfter - branch.costBefore);
        distance[way][branch.index] += Math.abs(branch.moved);
    }

    /** The fractional coordinate that promises the most on both sides. */
    int best(double[] plan) {
        double[] point = space.withSums(plan);
        return IntStream.of(space.fractional(plan))
                .boxed()
                .max(Comparator.comparingDouble(i -> expectedRise(0, i, point[i] - Math.floor(point[i]))
                        * expectedRise(1, i, Math.ceil(point[i]) - point[i])))
                .orElseThrow();
    }

    private double expectedRise(int way, int index, double moved) {
        double guess = space.lump(index) * (space.isMember(index) ? WORTH_OF_MEMBER : 1);
        return moved * (WEIGHT_OF_GUESS * guess + rise[way][index]) / (WEIGHT_OF_GUESS + distance[way][index]);
    }
}
