package dev.gridwright.dispatch.kernel;

/**
 * The dual side of the simplex: each variable's price, and its position on its cost curve. A basic variable is assigned
 * a segment, whose slope is its price. A nonbasic one sits at the breakpoint between the slopes that enclose its price.
 */
final class Prices {
    // A variable's numbers lie side by side, as they are read together.
    private static final int SLOPE_ABOVE = 0;
    private static final int SLOPE_BELOW = 1;
    private static final int PRICE = 2;
    /** One more than is used, as a power of two is faster to index. */
    private static final int STRIDE = 4;

    private final ConvexCosts costs;
    private final double[] numbers;
    private final int[] position;

    Prices(int variables, ConvexCosts costs) {
        this.costs = costs;
        numbers = new double[STRIDE * variables];
        position = new int[variables];
    }

    double of(int variable) {
        return numbers[STRIDE * variable + PRICE];
    }

    void set(int variable, double price) {
        numbers[STRIDE * variable + PRICE] = price;
    }

    void move(SparseVector rates, double step) {
        for (int entry = 0; entry < rates.size; entry++) {
            numbers[STRIDE * rates.indices[entry] + PRICE] += step * rates.cells[entry];
        }
    }

    /** A basic variable's segment, or a nonbasic one's breakpoint. */
    int position(int variable) {
        return position[variable];
    }

    void setSegment(int basic, int segment) {
        position[basic] = segment;
        freeze(basic);
    }

    void setBreakpoint(int nonbasic, int index) {
        position[nonbasic] = index;
        numbers[STRIDE * nonbasic + SLOPE_ABOVE] = costs.slopeAbove(nonbasic, index);
        numbers[STRIDE * nonbasic + SLOPE_BELOW] = costs.slopeBelow(nonbasic, index);
    }

    /** No price moves the variable from now on. */
    void freeze(int variable) {
        numbers[STRIDE * variable + SLOPE_ABOVE] = Double.POSITIVE_INFINITY;
        numbers[STRIDE * variable + SLOPE_BELOW] = Double.NEGATIVE_INFINITY;
    }

    boolean hasPassedASlope(int variable) {
        return of(variable) > numbers[STRIDE * variable + SLOPE_ABOVE]
                || of(variable) < numbers[STRIDE * variable + SLOPE_BELOW];
    }

    /** Infinite if the price meets none. */
    double stepToSlope(int variable, double rate) {
        int side = SLOPE_BELOW & (int) Bits.signMask(rate);
        return (numbers[STRIDE * variable + side] - of(variable)) / rate;
    }
}
