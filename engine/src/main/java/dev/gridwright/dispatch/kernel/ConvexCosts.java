package dev.gridwright.dispatch.kernel;

import dev.gridwright.dispatch.lookahead.AvailableSupply;
import dev.gridwright.dispatch.lookahead.HourSolver;
import dev.gridwright.dispatch.lookahead.ResidualSupply;
import dev.gridwright.dispatch.lookahead.Store;
import dev.gridwright.dispatch.lookahead.SupplyCurve;
import java.util.Arrays;

/**
 * Each variable's range and its convex piecewise-linear cost. Segment s lies between breakpoints s and s + 1. A whole
 * offer stack is thus one variable, and the LP's size does not grow with the number of bands.
 */
final class ConvexCosts {
    /** Well under the smallest difference that the tie-breaking terms make: 1e-4 times 1e-4. */
    static final double PRICE_TOLERANCE = 1e-10;

    private static final int FIXED_BREAKPOINTS = -1;
    private static final double[] EMPTY = {};

    /** Slopes, and the breakpoints between them where those are the same in every hour. */
    record Shape(double[] slopes, double[] breakpoints) {
        static Shape linear(double slope) {
            return new Shape(new double[] {slope}, EMPTY);
        }

        static Shape of(SupplyCurve supply, AvailableSupply available) {
            Shape shape = new Shape(new double[supply.tiers()], new double[supply.tiers()]);
            Arrays.setAll(shape.slopes, supply::pricePerMwh);
            Arrays.setAll(shape.breakpoints, available::firmMwBelow);
            return shape;
        }

        /** Of the level after the last hour. */
        static Shape ofEndLevel(Store store) {
            int slices = store.endValuePerMwh().size();
            Shape shape = new Shape(new double[slices], new double[slices]);
            Arrays.setAll(
                    shape.slopes,
                    slice -> -HourSolver.LEVEL_REWARD_PER_MWH
                            - store.endValuePerMwh().get(slice));
            Arrays.setAll(shape.breakpoints, slice -> slice * store.sliceMwh());
            return shape;
        }

        static Shape of(ResidualSupply supply) {
            Shape shape = new Shape(new double[supply.segments()], EMPTY);
            Arrays.setAll(shape.slopes, supply::pricePerMwh);
            return shape;
        }
    }

    private final ResidualSupply residual;
    private final double[][] slopes;
    private final double[][] breakpoints;
    private final double[] weight;
    private final double[] bottom;
    private final double[] top;
    private final int[] segments;
    private final int[] hourAhead;

    /** Every variable starts without segments: it has no cost, and is fixed at its top. */
    ConvexCosts(int variables, ResidualSupply residual) {
        this.residual = residual;
        slopes = new double[variables][];
        breakpoints = new double[variables][];
        weight = new double[variables];
        bottom = new double[variables];
        top = new double[variables];
        segments = new int[variables];
        hourAhead = new int[variables];
        Arrays.fill(hourAhead, FIXED_BREAKPOINTS);
    }

    void define(int variable, Shape shape, double lowest, double highest) {
        slopes[variable] = shape.slopes;
        breakpoints[variable] = shape.breakpoints;
        segments[variable] = shape.slopes.length;
        setRange(variable, lowest, highest);
    }

    void setWeight(int variable, double value) {
        weight[variable] = value;
    }

    double weight(int variable) {
        return weight[variable];
    }

    /** False if that was its range already. */
    boolean setRange(int variable, double lowest, double highest) {
        boolean changed = bottom[variable] != lowest || top[variable] != highest;
        bottom[variable] = lowest;
        top[variable] = highest;
        return changed;
    }

    /** Cuts a stack off at a ceiling. False if that was its ceiling already. */
    boolean setCeiling(int variable, double ceiling) {
        if (!setRange(variable, 0, ceiling)) {
            return false;
        }
        cutOff(variable, ceiling);
        return true;
    }

    /** Gives a variable another stack, cut off at a ceiling. */
    void restack(int variable, Shape stack, double ceiling) {
        define(variable, stack, 0, ceiling);
        cutOff(variable, ceiling);
    }

    private void cutOff(int variable, double ceiling) {
        int found = Arrays.binarySearch(breakpoints[variable], ceiling);
        segments[variable] = found >= 0 ? found + 1 : -found - 1;
    }

    /** Has a variable take its breakpoints from the residual supply of hour k. */
    void followResidual(int variable, int k) {
        hourAhead[variable] = k;
    }

    int segments(int variable) {
        return segments[variable];
    }

    double slope(int variable, int segment) {
        return weight[variable] * slopes[variable][segment];
    }

    /** The slope above or below a breakpoint; infinite past the end of the range. */
    double slopeBeyond(int variable, int breakpoint, boolean above) {
        if (above) {
            return breakpoint < segments[variable] ? slope(variable, breakpoint) : Double.POSITIVE_INFINITY;
        }
        return breakpoint > 0 ? slope(variable, breakpoint - 1) : Double.NEGATIVE_INFINITY;
    }

    /** The breakpoint, nearest to a guess, that lies between the slopes that enclose a price. */
    int breakpointFor(int variable, double price, int guess) {
        int index = Math.min(guess, segments[variable]);
        while (index < segments[variable] && slope(variable, index) < price - PRICE_TOLERANCE) {
            index++;
        }
        while (index > 0 && slope(variable, index - 1) > price + PRICE_TOLERANCE) {
            index--;
        }
        return index;
    }

    double breakpoint(int variable, int index) {
        if (index >= segments[variable]) {
            return top[variable];
        }
        if (index == 0) {
            return bottom[variable];
        }
        if (hourAhead[variable] == FIXED_BREAKPOINTS) {
            return breakpoints[variable][index];
        }
        double at = residual.startMw(index, hourAhead[variable]);
        return at < bottom[variable] ? bottom[variable] : at > top[variable] ? top[variable] : at;
    }

    /** The cost from the bottom of a variable's range up to a value. */
    double costUpTo(int variable, double value) {
        double cost = 0;
        for (int segment = 0; segment < segments[variable]; segment++) {
            double used = Math.min(value, breakpoint(variable, segment + 1)) - breakpoint(variable, segment);
            cost += slope(variable, segment) * Math.max(0, used);
        }
        return cost;
    }
}
