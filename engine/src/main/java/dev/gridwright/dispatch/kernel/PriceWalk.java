package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.Blocks.NONE;

/**
 * The rows' prices as they move along a line, and what they make move next: a unit's block or a shared variable. It is
 * the ratio test of {@link UnitSimplex}.
 */
final class PriceWalk implements Blocks.Watcher {
    private static final double SMALLEST_RATE = 1e-9;

    final double[] prices;
    final double[] rates;
    /** Which shared variables are basic, and so keep their prices. */
    final boolean[] basic;

    // What next() found: how far along the line, the rate of its price, and a node with its unit or else a variable.
    private double step;
    double rate;
    int unit;
    int node;
    int variable;

    private final Blocks blocks;
    private final SharedVariables shared;
    private final int hours;
    // Sums over the hours before the index.
    private final double[] weightBefore;
    private final double[] priceBefore;
    private final double[] rateBefore;
    /** No step is nearer than this: for the spans from each hour, and then for each hour's shared variables. */
    private final double[] nearestStep;

    private int nearestItem;

    PriceWalk(Blocks blocks, SharedVariables shared, double[] weights) {
        this.blocks = blocks;
        this.shared = shared;
        hours = weights.length;
        prices = new double[shared.rows()];
        rates = new double[shared.rows()];
        basic = new boolean[shared.value.length];
        weightBefore = new double[hours + 1];
        priceBefore = new double[hours + 1];
        rateBefore = new double[hours + 1];
        nearestStep = new double[2 * hours];
        sum(weights, weightBefore);
    }

    private void sum(double[] byHour, double[] before) {
        for (int k = 0; k < hours; k++) {
            before[k + 1] = before[k] + byHour[k];
        }
    }

    /** Each row takes the price of the hour after it, and the last hour keeps its own. */
    void roll(double hourlyWeight) {
        for (int row = 0; row < prices.length; row++) {
            if ((row + 1) % hours != 0) {
                prices[row] = prices[row + 1] / hourlyWeight;
            }
        }
        sum(prices, priceBefore);
    }

    /** What a MW at a price would gain over a span. */
    double gain(double pricePerMwh, int firstHour, int lastHour) {
        return priceBefore[lastHour + 1]
                - priceBefore[firstHour]
                - pricePerMwh * (weightBefore[lastHour + 1] - weightBefore[firstHour]);
    }

    /** Sets out along the {@link #rates}. */
    void begin() {
        sum(rates, rateBefore);
        for (int list = 0; list < nearestStep.length; list++) {
            nearestStep[list] = search(list);
        }
    }

    @Override
    public void nearer(int firstHour, int lastHour) {
        double found = stepTo(firstHour, lastHour);
        if (found < nearestStep[firstHour]) {
            nearestStep[firstHour] = found;
        }
    }

    /** False if nothing would ever move. */
    boolean next() {
        while (true) {
            int list = 0;
            for (int other = 1; other < nearestStep.length; other++) {
                list = nearestStep[other] < nearestStep[list] ? other : list;
            }
            if (nearestStep[list] == Double.POSITIVE_INFINITY) {
                return false;
            }
            step = search(list);
            if (step <= nearestStep[list]) {
                describe(list);
                return true;
            }
            nearestStep[list] = step;
        }
    }

    private void describe(int list) {
        if (list < hours) {
            rate = rateBefore[nearestItem + 1] - rateBefore[list];
            int file = blocks.file(list, nearestItem, rate > 0);
            unit = blocks.nearestUnit(file);
            node = blocks.nodeIn(file, unit, list);
            variable = NONE;
        } else {
            variable = nearestItem;
            rate = shared.earns(variable, rates);
        }
    }

    /** Stops at the step last found. */
    void end() {
        for (int row = 0; row < prices.length; row++) {
            prices[row] += step * rates[row];
        }
        sum(prices, priceBefore);
    }

    private double search(int list) {
        boolean spans = list < hours;
        int from = spans ? list : (list - hours) * shared.perHour;
        int to = spans ? hours : from + shared.perHour;
        double nearest = Double.POSITIVE_INFINITY;
        for (int item = from; item < to; item++) {
            double found = spans ? stepTo(list, item) : stepTo(item);
            if (found < nearest) {
                nearest = found;
                nearestItem = item;
            }
        }
        return nearest;
    }

    private double stepTo(int firstHour, int lastHour) {
        double spanRate = rateBefore[lastHour + 1] - rateBefore[firstHour];
        if (Math.abs(spanRate) < SMALLEST_RATE) {
            return Double.POSITIVE_INFINITY;
        }
        double price = blocks.nearestPrice[blocks.file(firstHour, lastHour, spanRate > 0)];
        return -gain(price, firstHour, lastHour) / spanRate;
    }

    private double stepTo(int index) {
        double ownRate = shared.earns(index, rates);
        int segment = ownRate > 0 ? shared.position[index] : shared.position[index] - 1;
        if (basic[index]
                || Math.abs(ownRate) < SMALLEST_RATE
                || segment < 0
                || segment >= shared.costs.segments(index)) {
            return Double.POSITIVE_INFINITY;
        }
        return (shared.costs.slope(index, segment) - shared.earns(index, prices)) / ownRate;
    }
}
