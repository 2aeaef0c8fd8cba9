package dev.gridwright.dispatch.kernel;

/** A row of the simplex table: how fast each price moves as that of one basic variable rises. */
final class PriceRates {
    /** By variable. The basic one is among them, with a rate of 1. */
    final SparseVector rates;

    private final Lanes lanes;
    private final Basis basis;
    private final int length;
    /** At a draw, the rate of the hour's price; at a level, that of the worth of stored energy. 0 between reads. */
    private final double[] worth;

    PriceRates(Lanes lanes, Basis basis) {
        this.lanes = lanes;
        this.basis = basis;
        length = lanes.length;
        rates = new SparseVector(lanes.mostInUse());
        worth = new double[lanes.variables()];
    }

    void read(int basic) {
        int lane = lanes.laneOf(basic);
        Lanes.Kind kind = lanes.kind[lane];
        // The hours in which the price of power moves, and those in which that or any other worth does.
        int firstHour = length;
        int lastHour = 0;
        int firstOfAny = length;
        int lastOfAny = 0;
        SparseVector row = basis.readRow(basic);
        for (int entry = 0; entry < row.size; entry++) {
            int variable = basis.columnVariable(row.indices[entry]);
            int hour = lanes.hourOf(variable);
            worth[variable] = -row.cells[entry];
            // A draw's number is its hour, and a level's lies beyond every hour.
            firstHour = Math.min(firstHour, variable);
            lastHour = Math.max(lastHour, variable & ((variable - length) >> 31));
            firstOfAny = Math.min(firstOfAny, hour);
            lastOfAny = Math.max(lastOfAny, hour);
        }
        int ownGroup = -1;
        int ownHour = basic - lane * length;
        if (kind == Lanes.Kind.DRAW) {
            worth[basic] = 1;
            firstHour = Math.min(firstHour, ownHour);
            lastHour = Math.max(lastHour, ownHour);
        } else if (kind == Lanes.Kind.LEVEL) {
            worth[basic] = -1;
        } else if (lanes.isOfGroup(lane)) {
            ownGroup = lanes.owner[lane];
        }
        int size = 0;
        for (int group = 0; group < lanes.groups; group++) {
            size = group == ownGroup
                    ? listOwnGroup(size, group, basic, firstHour, lastHour)
                    : listGroup(size, group, firstHour, lastHour);
        }
        if (ownGroup < 0) {
            firstOfAny = Math.min(firstOfAny, ownHour);
            lastOfAny = Math.max(lastOfAny, ownHour);
        }
        for (int store = 0; store < lanes.stores; store++) {
            size = listStore(size, store, firstOfAny, lastOfAny);
        }
        for (int hour = firstHour; hour <= lastHour; hour++) {
            size = rates.put(size, hour, worth[hour]);
            worth[hour] = 0;
        }
        rates.size = size;
    }

    /** The basic variable's own price takes its part of the hours' prices, and the group shares out the rest. */
    private int listOwnGroup(int size, int group, int basic, int firstHour, int lastHour) {
        boolean rise = lanes.kind[lanes.laneOf(basic)] == Lanes.Kind.RISE;
        int hour = lanes.hourOf(basic);
        int from = rise ? hour - 1 : hour;
        double now = worth[hour];
        double before = worth[hour - 1];
        worth[hour] = now - 1;
        worth[hour - 1] = rise ? before + 1 : before;
        int count = listGroup(rates.put(size, basic, 1), group, Math.min(firstHour, from), Math.max(lastHour, hour));
        worth[hour] = now;
        worth[hour - 1] = before;
        return count;
    }

    /** Each rise in a run carries the prices of the hours beyond it toward the pin, which takes their sum. */
    private int listGroup(int size, int group, int first, int last) {
        if (first > last) {
            return size;
        }
        int outputs = lanes.output(group, 0);
        int rises = outputs + length;
        int count = size;
        int hour = basis.runStart(outputs + first) - outputs;
        while (true) {
            int nextRun = Math.min(basis.basic.nextClear(rises + hour + 1) - rises - 1, last + 1);
            for (; hour < nextRun; hour++) {
                count = rates.put(count, outputs + hour, worth[hour]);
            }
            if (hour > last) {
                return count;
            }
            int end = basis.runEnd(outputs + hour) - outputs;
            count = listRun(count, outputs, hour, end);
            hour = end + 1;
            if (hour > last) {
                return count;
            }
        }
    }

    private int listRun(int size, int outputs, int first, int last) {
        // A free run is held at its start, as in its column. Held elsewhere, round-off would feed on itself.
        int nonbasic = basis.basic.nextClear(outputs + first) - outputs;
        int pin = nonbasic <= last ? nonbasic : first;
        int rises = outputs + length;
        int count = size;
        double earlier = 0;
        for (int hour = first; hour < pin; hour++) {
            earlier += worth[hour];
            count = rates.put(count, rises + hour + 1, -earlier);
        }
        double later = 0;
        for (int hour = last; hour > pin; hour--) {
            later += worth[hour];
            count = rates.put(count, rises + hour, later);
        }
        return rates.put(count, outputs + pin, earlier + later + worth[pin]);
    }

    /** Back in time, as the worth of stored energy holds from the end of a spell to its start. */
    private int listStore(int size, int store, int first, int last) {
        int levels = lanes.level(store, 0);
        double perCharge = lanes.storedPerCharge(store);
        double perDischarge = lanes.storedPerDischarge(store);
        int count = size;
        double later = 0;
        for (int hour = last; hour >= first || later != 0; hour--) {
            int level = levels + hour;
            double energy = worth[level] + later * basis.basic.oneIfSet(level);
            double power = worth[hour];
            worth[level] = 0;
            count = rates.put(count, level, later - energy);
            count = rates.put(count, level + length, perCharge * energy - power);
            count = rates.put(count, level + 2 * length, perDischarge * energy + power);
            later = energy;
        }
        return count;
    }
}
