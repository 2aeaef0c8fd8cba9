package dev.gridwright.dispatch.kernel;

/** What each stored MWh is worth, as steps from the most valuable (the first MWh in the store) to the least. */
final class ValueCurve {
    private final double[] values;
    private final double[] widthsMwh;
    private int first;
    private int end;
    /** Added to every value, so that raising them all is one addition. */
    private double raise;

    ValueCurve(int mostSteps) {
        // Room for every step on either side of the middle, as each is put in from the nearer end.
        values = new double[2 * mostSteps];
        widthsMwh = new double[2 * mostSteps];
    }

    void clear() {
        first = values.length / 2;
        end = first;
        raise = 0;
    }

    int steps() {
        return end - first;
    }

    double value(int step) {
        return values[first + step] + raise;
    }

    double widthMwh(int step) {
        return widthsMwh[first + step];
    }

    void raiseAll(double amount) {
        raise += amount;
    }

    void insert(double value, double widthMwh) {
        double stored = value - raise;
        int at;
        if (first < end && stored > values[(first + end) >>> 1]) {
            for (at = --first; values[at + 1] > stored; at++) {
                values[at] = values[at + 1];
                widthsMwh[at] = widthsMwh[at + 1];
            }
        } else {
            for (at = end++; at > first && values[at - 1] < stored; at--) {
                values[at] = values[at - 1];
                widthsMwh[at] = widthsMwh[at - 1];
            }
        }
        values[at] = stored;
        widthsMwh[at] = widthMwh;
    }

    /** Removes the most valuable energy, and returns what it was worth. */
    double dropBest(double energyMwh) {
        double leftMwh = energyMwh;
        double worth = raise * energyMwh;
        while (first < end && widthsMwh[first] <= leftMwh) {
            leftMwh -= widthsMwh[first];
            worth += values[first] * widthsMwh[first];
            first++;
        }
        if (first < end) {
            widthsMwh[first] -= leftMwh;
            worth += values[first] * leftMwh;
        }
        return worth;
    }

    void dropWorst(double energyMwh) {
        double leftMwh = energyMwh;
        while (first < end && widthsMwh[end - 1] <= leftMwh) {
            leftMwh -= widthsMwh[--end];
        }
        if (first < end) {
            widthsMwh[end - 1] -= leftMwh;
        }
    }
}
