package dev.gridwright.dispatch.kernel;

import java.util.Arrays;

/**
 * The primal side of the simplex: the variables' values, and which of them lie outside their limits. A move has three
 * stages, so that several can share the last two: {@link #push}, {@link #follow} and {@link #settle}.
 */
final class Values {
    static final int ALL_WITHIN = -1;

    // A variable's numbers lie side by side, as they are read together.
    private static final int VALUE = 0;
    private static final int MIDDLE = 1;
    private static final int LEEWAY = 2;
    /** The bits of 1 for a suspect, and else of 0. */
    private static final int SUSPECTED = 3;

    private static final int STRIDE = 4;

    private final Lanes lanes;
    private final Basis basis;
    private final int length;
    private final double[] numbers;
    /** All that lie outside their limits, and some that no longer do. */
    private final int[] suspects;

    private int suspectCount;

    // The hours in which draws, and each store's flows, have moved since they were last settled.
    private int firstHour;
    private int lastHour;
    private final int[] firstFlowHour;
    private final int[] lastFlowHour;

    Values(Lanes lanes, Basis basis) {
        this.lanes = lanes;
        this.basis = basis;
        length = lanes.length;
        numbers = new double[STRIDE * lanes.variables()];
        suspects = new int[lanes.variables() + 1];
        firstFlowHour = new int[lanes.stores];
        lastFlowHour = new int[lanes.stores];
    }

    void clear() {
        while (suspectCount > 0) {
            numbers[STRIDE * suspects[--suspectCount] + SUSPECTED] = 0;
        }
        firstHour = length;
        lastHour = 0;
        Arrays.fill(firstFlowHour, length);
        Arrays.fill(lastFlowHour, 0);
    }

    double of(int variable) {
        return numbers[STRIDE * variable + VALUE];
    }

    void set(int variable, double value) {
        numbers[STRIDE * variable + VALUE] = value;
    }

    private double add(int variable, double amount) {
        return numbers[STRIDE * variable + VALUE] += amount;
    }

    void limit(int variable, double middle, double leeway) {
        numbers[STRIDE * variable + MIDDLE] = middle;
        numbers[STRIDE * variable + LEEWAY] = leeway;
    }

    void unlimit(int variable) {
        limit(variable, 0, Double.POSITIVE_INFINITY);
    }

    /** 1 above the limits, and -1 below. */
    int sideMissed(int variable) {
        return (int) Bits.signMask(of(variable) - numbers[STRIDE * variable + MIDDLE]) | 1;
    }

    void check(int variable) {
        suspectCount = check(suspectCount, variable, of(variable));
    }

    private int check(int count, int variable, double at) {
        int outside = (int) (slack(variable, at) >>> 63);
        int before = (int) Double.doubleToRawLongBits(numbers[STRIDE * variable + SUSPECTED]);
        suspects[count] = variable;
        numbers[STRIDE * variable + SUSPECTED] = Double.longBitsToDouble(before | outside);
        return count + (outside & ~before);
    }

    /** The distance within the limits, as bits: its sign and size can then be compared without branches. */
    private long slack(int variable, double at) {
        return Double.doubleToRawLongBits(
                numbers[STRIDE * variable + LEEWAY] - Math.abs(at - numbers[STRIDE * variable + MIDDLE]));
    }

    /** The variable that lies farthest outside its limits. */
    int worst() {
        int worst = ALL_WITHIN;
        long worstMiss = 0;
        int count = 0;
        for (int index = 0; index < suspectCount; index++) {
            int variable = suspects[index];
            long slack = slack(variable, of(variable));
            long miss = slack & (slack >> 63) & Long.MAX_VALUE;
            int outside = (int) (slack >>> 63);
            suspects[count] = variable;
            numbers[STRIDE * variable + SUSPECTED] = Double.longBitsToDouble(outside);
            count += outside;
            long worse = (worstMiss - miss) >> 63;
            worstMiss += (miss - worstMiss) & worse;
            worst += (variable - worst) & (int) worse;
        }
        suspectCount = count;
        return worst;
    }

    /** A nonbasic variable, and all that it moves. */
    void move(int variable, double distance) {
        if (distance != 0) {
            push(variable, distance, distance);
            follow(1);
            settle();
        }
    }

    /**
     * Moves a nonbasic variable, with the outputs that are tied to it. A draw only moves as the basis follows.
     *
     * @param column how much of its column is added to the basis's sum
     */
    void push(int variable, double distance, double column) {
        int lane = lanes.laneOf(variable);
        int hour = variable - lane * length;
        switch (lanes.kind[lane]) {
            case DRAW -> basis.supply(hour, column);
            case OUTPUT -> pushRun(basis.runStart(variable), basis.runEnd(variable), variable - hour, distance, column);
            case RISE -> {
                int output = variable - length;
                if (basis.movesEarlier(variable)) {
                    pushRun(basis.runStart(output), output - 1, output - hour, -distance, -column);
                } else {
                    pushRun(output, basis.runEnd(output), output - hour, distance, column);
                }
            }
            case LEVEL -> {
                add(variable, distance);
                basis.store(variable, -column);
                if (hour < lanes.last) {
                    basis.store(variable + 1, column);
                }
                noteFlow(lanes.owner[lane], Math.min(hour + 1, lanes.last));
            }
            case CHARGE, DISCHARGE -> {
                basis.supply(hour, lanes.supplied[lane] * column);
                basis.store(lanes.level(lanes.owner[lane], hour), lanes.stored[lane] * column);
                moveFlow(variable, lane, distance);
            }
        }
    }

    private void pushRun(int first, int last, int outputs, double distance, double column) {
        for (int hour = first - outputs; hour <= last - outputs; hour++) {
            basis.supply(hour, column);
        }
        moveRun(first, last, outputs, distance);
    }

    /** Has the basis make up for a multiple of the column of all that was pushed. */
    void follow(double times) {
        SparseVector column = basis.readColumn();
        for (int entry = 0; entry < column.size; entry++) {
            int variable = basis.rowVariable(column.indices[entry]);
            int lane = lanes.laneOf(variable);
            double distance = times * column.cells[entry];
            if (lanes.isOfGroup(lane)) {
                moveRun(variable, basis.runEnd(variable), lane * length, distance);
            } else {
                moveFlow(variable, lane, distance);
            }
        }
    }

    private void moveRun(int first, int last, int outputs, double distance) {
        int count = suspectCount;
        for (int output = first; output <= last; output++) {
            count = check(count, output, add(output, distance));
            add(output - outputs, -distance);
        }
        count = check(count, first + length, add(first + length, distance));
        suspectCount = check(count, last + 1 + length, add(last + 1 + length, -distance));
        firstHour = Math.min(firstHour, first - outputs);
        lastHour = Math.max(lastHour, last - outputs);
    }

    private void moveFlow(int flow, int lane, double distance) {
        int hour = flow - lane * length;
        suspectCount = check(suspectCount, flow, add(flow, distance));
        add(hour, -lanes.supplied[lane] * distance);
        firstHour = Math.min(firstHour, hour);
        lastHour = Math.max(lastHour, hour);
        noteFlow(lanes.owner[lane], hour);
    }

    private void noteFlow(int store, int hour) {
        firstFlowHour[store] = Math.min(firstFlowHour[store], hour);
        lastFlowHour[store] = Math.max(lastFlowHour[store], hour);
    }

    /** Brings the levels up to date with what has followed, and checks them and the draws. */
    void settle() {
        int count = suspectCount;
        for (int hour = firstHour; hour <= lastHour; hour++) {
            count = check(count, hour, of(hour));
        }
        firstHour = length;
        lastHour = 0;
        for (int store = 0; store < lanes.stores; store++) {
            if (lastFlowHour[store] > 0) {
                count = settleLevels(count, store);
            }
        }
        suspectCount = count;
    }

    /** (5). The moves in a closed spell cancel, so the levels after the last of them stay. */
    private int settleLevels(int suspectsSoFar, int store) {
        int first = lanes.level(store, firstFlowHour[store]);
        int last = lanes.level(store, lastFlowHour[store]);
        int horizonEnd = lanes.level(store, lanes.last);
        last = basis.spellEnd(last) > horizonEnd ? horizonEnd : last;
        double perCharge = lanes.storedPerCharge(store);
        double perDischarge = lanes.storedPerDischarge(store);
        double mwh = of(first - 1);
        int count = suspectsSoFar;
        for (int level = first; level <= last; level++) {
            mwh += perCharge * of(level + length) + perDischarge * of(level + 2 * length);
            set(level, mwh);
            count = check(count, level, mwh);
        }
        firstFlowHour[store] = length;
        lastFlowHour[store] = 0;
        return count;
    }
}
