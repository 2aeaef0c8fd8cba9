package dev.gridwright.dispatch.kernel;

/**
 * The long-step ratio test. It moves a basic variable's price toward the side on which that overshoots. Each variable
 * whose price passes a slope on the way jumps that segment, which closes part of the gap. The one that would close the
 * rest enters. Variables go by their entries in the rates.
 */
final class RatioTest {
    static final int NO_ENTRY = -1;

    /** Steps are kept as bits, which compare as the numbers do and without branches. */
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** {@link #NO_ENTRY} if the basic variable stays, on another segment. */
    int entering;

    /** Those that have another breakpoint now. The entering one may be among them. */
    final int[] jumped;

    int jumps;

    private final Prices prices;
    private final ConvexCosts costs;
    private final SparseVector rates;
    private final long[] steps;

    RatioTest(Prices prices, ConvexCosts costs, SparseVector rates) {
        this.prices = prices;
        this.costs = costs;
        this.rates = rates;
        steps = new long[rates.indices.length];
        jumped = new int[steps.length];
    }

    /**
     * Sets all prices and positions anew, from the rates just read. False if nothing can close the gap.
     *
     * @param direction 1 if the variable lies above its segment, or -1
     */
    boolean run(int leaving, int direction, double value) {
        int nearest = listSteps(direction);
        int reached = prices.position(leaving) + Math.max(direction, 0);
        int rangeEnd = costs.rangeEnd(leaving, direction);
        double afterJumps = value;
        jumps = 0;
        while (true) {
            if (reached != rangeEnd) {
                double ownPrice = prices.of(leaving) + direction * step(nearest);
                reached = costs.walk(leaving, reached, direction, afterJumps, ownPrice);
                int segment = ConvexCosts.segmentBeyond(reached, direction);
                if (reached != rangeEnd && costs.isMet(leaving, segment, direction, ownPrice)) {
                    prices.move(rates, costs.slope(leaving, segment) - prices.of(leaving));
                    prices.setSegment(leaving, segment);
                    entering = NO_ENTRY;
                    return true;
                }
            }
            if (nearest == NO_ENTRY) {
                return false;
            }
            int variable = rates.indices[nearest];
            double rate = direction * rates.cells[nearest];
            int way = (int) Bits.signMask(rate) | 1;
            double from = costs.breakpoint(variable, prices.position(variable));
            // Where the variable would close the gap.
            double closing = from + direction * (afterJumps - costs.breakpoint(leaving, reached)) / rate;
            int to = prices.position(variable) + way;
            if (way * (costs.breakpoint(variable, to) - closing) >= 0) {
                enter(nearest, direction);
                prices.setBreakpoint(leaving, reached);
                return true;
            }
            noteJump(nearest);
            steps[nearest] = NEVER;
            int second = nearestEntry();
            if (costs.segments(variable) > 1) {
                // Along a stack, it goes on until another variable's turn.
                double ownStep = direction * (costs.slopeBeyond(leaving, reached, direction) - prices.of(leaving));
                to = costs.walk(
                        variable, to, way, closing, prices.of(variable) + rate * Math.min(step(second), ownStep));
            }
            afterJumps -= rates.cells[nearest] * (costs.breakpoint(variable, to) - from);
            prices.setBreakpoint(variable, to);
            steps[nearest] = stepBits(variable, rate);
            nearest = step(nearest) < step(second) ? nearest : second;
        }
    }

    /** For a variable that leaves where it is: the first to meet a slope enters. False if none does. */
    boolean runWithoutGap(int direction) {
        int nearest = listSteps(direction);
        if (nearest != NO_ENTRY) {
            enter(nearest, direction);
        }
        return nearest != NO_ENTRY;
    }

    private void enter(int entry, int direction) {
        int variable = rates.indices[entry];
        prices.move(rates, direction * step(entry));
        prices.setSegment(variable, prices.position(variable) + (int) Bits.signMask(direction * rates.cells[entry]));
        entering = entry;
    }

    private double step(int entry) {
        return Double.longBitsToDouble(entry == NO_ENTRY ? NEVER : steps[entry]);
    }

    /** Round-off below 0 counts as 0. */
    private long stepBits(int variable, double rate) {
        long step = Double.doubleToRawLongBits(prices.stepToSlope(variable, rate));
        return step & ~(step >> 63);
    }

    /** Finds the nearest in the same pass, which is the hottest of the kernel. */
    private int listSteps(double direction) {
        int nearest = NO_ENTRY;
        long shortest = NEVER;
        for (int entry = 0; entry < rates.size; entry++) {
            long step = stepBits(rates.indices[entry], direction * rates.cells[entry]);
            steps[entry] = step;
            long shorter = (step - shortest) >> 63;
            shortest += (step - shortest) & shorter;
            nearest += (entry - nearest) & (int) shorter;
        }
        return nearest;
    }

    private int nearestEntry() {
        int nearest = NO_ENTRY;
        long shortest = NEVER;
        for (int entry = 0; entry < rates.size; entry++) {
            if (steps[entry] < shortest) {
                shortest = steps[entry];
                nearest = entry;
            }
        }
        return nearest;
    }

    private void noteJump(int entry) {
        for (int index = 0; index < jumps; index++) {
            if (jumped[index] == entry) {
                return;
            }
        }
        jumped[jumps++] = entry;
    }
}
