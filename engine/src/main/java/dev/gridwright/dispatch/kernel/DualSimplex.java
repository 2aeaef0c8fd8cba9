package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.ConvexCosts.PRICE_TOLERANCE;
import static dev.gridwright.dispatch.kernel.RatioTest.NO_ENTRY;

/**
 * Minimises the lookahead's sum of convex piecewise-linear costs, by the dual simplex method. Every range is finite, so
 * any basis can be given positions that suit its {@link Prices}. It is optimal once each basic variable lies within its
 * segment.
 */
final class DualSimplex {
    /** A nonbasic variable that round-off carries this many tolerances from its breakpoint ends the solve. */
    private static final double DRIFT_TOLERANCES = 30;

    private static final double SMALLEST_PIVOT = 1e-9;

    final Lanes lanes;
    final ConvexCosts costs;
    final Basis basis;
    final Values values;
    final Prices prices;

    private final PriceRates priceRates;
    private final SparseVector rates;
    private final RatioTest ratioTest;
    private final double tolerance;
    private final double[] jumpLengths;

    DualSimplex(Lanes lanes, ConvexCosts costs, double tolerance) {
        this.lanes = lanes;
        this.costs = costs;
        this.tolerance = tolerance;
        basis = new Basis(lanes);
        values = new Values(lanes, basis);
        prices = new Prices(lanes.variables(), costs);
        priceRates = new PriceRates(lanes, basis);
        rates = priceRates.rates;
        ratioTest = new RatioTest(prices, costs, rates);
        jumpLengths = new double[ratioTest.jumped.length];
    }

    /** The price is the slope of its segment, or else a {@link #refresh} is to come. */
    void addBasic(int variable, double value, double price, int segment) {
        values.set(variable, value);
        prices.set(variable, price);
        prices.setSegment(variable, segment);
        limitToSegment(variable);
    }

    /** At the breakpoint that suits its price. Returns its value. */
    double addNonbasic(int variable, double price, int guess) {
        prices.set(variable, price);
        prices.setBreakpoint(variable, costs.breakpointFor(variable, price, guess));
        values.set(variable, holdAtBreakpoint(variable));
        return values.of(variable);
    }

    /** Takes in a variable whose slopes or number of segments may have changed. */
    void refresh(int variable) {
        if (!basis.basic.get(variable)) {
            moveToSuitPrice(variable);
            return;
        }
        int segment = Math.min(prices.position(variable), costs.segments(variable) - 1);
        prices.setSegment(variable, segment);
        double rise = costs.slope(variable, segment) - prices.of(variable);
        if (Math.abs(rise) > PRICE_TOLERANCE) {
            priceRates.read(variable);
            prices.move(rates, rise);
            for (int entry = 0; entry < rates.size; entry++) {
                if (prices.hasPassedASlope(rates.indices[entry])) {
                    moveToSuitPrice(rates.indices[entry]);
                }
            }
        }
        limitToSegment(variable);
    }

    private void moveToSuitPrice(int nonbasic) {
        prices.setBreakpoint(nonbasic, costs.breakpointFor(nonbasic, prices.of(nonbasic), prices.position(nonbasic)));
        values.move(nonbasic, holdAtBreakpoint(nonbasic) - values.of(nonbasic));
    }

    /** Takes in a variable whose breakpoints have moved. */
    void refreshBreakpoints(int variable) {
        if (basis.basic.get(variable)) {
            limitToSegment(variable);
        } else {
            values.move(variable, holdAtBreakpoint(variable) - values.of(variable));
        }
    }

    /** The same for all the draws, which the forecasts move each hour. */
    void refreshDraws() {
        for (int hour = lanes.past + 1; hour <= lanes.last; hour++) {
            costs.followResidual(hour, hour - lanes.past - 1);
            if (basis.basic.get(hour)) {
                limitToSegment(hour);
            } else {
                basis.supply(hour, holdAtBreakpoint(hour) - values.of(hour));
            }
        }
        values.follow(1);
        values.settle();
    }

    /** Returns that value. */
    private double holdAtBreakpoint(int nonbasic) {
        double target = costs.breakpoint(nonbasic, prices.position(nonbasic));
        values.limit(nonbasic, target, DRIFT_TOLERANCES * tolerance);
        return target;
    }

    private void limitToSegment(int basic) {
        double start = costs.breakpoint(basic, prices.position(basic));
        double half = (costs.breakpoint(basic, prices.position(basic) + 1) - start) / 2;
        values.limit(basic, start + half, half + tolerance);
        values.check(basic);
    }

    /** False if it finds no optimum within the iterations. */
    boolean solve(int mostIterations) {
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            int worst = values.worst();
            if (worst == Values.ALL_WITHIN) {
                return true;
            }
            if (!basis.basic.get(worst) || !iterate(worst)) {
                return false;
            }
        }
        return false;
    }

    private boolean iterate(int leaving) {
        int direction = values.sideMissed(leaving);
        priceRates.read(leaving);
        double value = values.of(leaving);
        if (!ratioTest.run(leaving, direction, value - direction * tolerance / 2)) {
            return false;
        }
        if (ratioTest.jumps > 0) {
            value += jump();
        }
        if (ratioTest.entering == NO_ENTRY) {
            values.settle();
            limitToSegment(leaving);
            return true;
        }
        int entering = rates.indices[ratioTest.entering];
        double rate = rates.cells[ratioTest.entering];
        exchange(leaving, entering, rate, (value - holdAtBreakpoint(leaving)) / rate);
        limitToSegment(entering);
        return true;
    }

    /** Moves the variables that jumped, and returns how far that moves the leaving one. */
    private double jump() {
        // A push moves the draws of its hours until the basis follows, so all lengths are taken first.
        for (int index = 0; index < ratioTest.jumps; index++) {
            int entry = ratioTest.jumped[index];
            int variable = rates.indices[entry];
            jumpLengths[index] = entry == ratioTest.entering ? 0 : holdAtBreakpoint(variable) - values.of(variable);
        }
        double change = 0;
        for (int index = 0; index < ratioTest.jumps; index++) {
            if (jumpLengths[index] != 0) {
                int entry = ratioTest.jumped[index];
                values.push(rates.indices[entry], jumpLengths[index], jumpLengths[index]);
                change -= rates.cells[entry] * jumpLengths[index];
            }
        }
        values.follow(1);
        return change;
    }

    private void exchange(int leaving, int entering, double rate, double distance) {
        values.push(entering, distance, 1);
        values.follow(distance);
        values.settle();
        basis.pivot(leaving, entering, -rate);
    }

    /**
     * Takes a frozen output or level of the first hour out of the basis, at its value. The rest of that hour is about
     * to go, so any of it may take its place, whatever its price.
     */
    boolean release(int frozen) {
        priceRates.read(frozen);
        int entry = largestAboutToGo();
        boolean stays = entry == NO_ENTRY;
        if (stays) {
            if (!ratioTest.runWithoutGap(1) && !ratioTest.runWithoutGap(-1)) {
                return false;
            }
            entry = ratioTest.entering;
        }
        int entering = rates.indices[entry];
        exchange(frozen, entering, rates.cells[entry], 0);
        if (stays) {
            limitToSegment(entering);
        } else {
            prices.freeze(entering);
        }
        return true;
    }

    private int largestAboutToGo() {
        int best = NO_ENTRY;
        double largest = SMALLEST_PIVOT;
        for (int entry = 0; entry < rates.size; entry++) {
            int variable = rates.indices[entry];
            if (lanes.hourOf(variable) == lanes.past + 1
                    && Math.abs(rates.cells[entry]) > largest
                    && !lanes.isState(variable)) {
                largest = Math.abs(rates.cells[entry]);
                best = entry;
            }
        }
        return best;
    }
}
