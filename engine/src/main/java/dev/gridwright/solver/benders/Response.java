package dev.gridwright.solver.benders;

import java.util.Arrays;

/**
 * A block's best operation under one plan, when it earns a price for its surplus.
 *
 * @param slopes of cost less earnings, in each choice of the plan
 */
public record Response(double price, double cost, double surplus, double[] slopes) {
    /** Of two blocks at one price. */
    public Response plus(Response other) {
        double[] sum = new double[slopes.length];
        Arrays.setAll(sum, i -> slopes[i] + other.slopes[i]);
        return new Response(price, cost + other.cost, surplus + other.surplus, sum);
    }
}
