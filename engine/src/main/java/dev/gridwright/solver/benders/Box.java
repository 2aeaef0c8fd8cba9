package dev.gridwright.solver.benders;

import java.util.Arrays;

/** Bounds on each coordinate. The arrays must not be changed. */
public record Box(double[] lower, double[] upper) {
    public Box with(int index, double least, double most) {
        Box narrower = new Box(lower.clone(), upper.clone());
        narrower.lower[index] = least;
        narrower.upper[index] = most;
        return narrower;
    }

    /** The point may have fewer coordinates than the box. */
    public double[] nearest(double[] point) {
        double[] inside = new double[point.length];
        Arrays.setAll(inside, i -> point[i] < lower[i] ? lower[i] : point[i] > upper[i] ? upper[i] : point[i]);
        return inside;
    }
}
