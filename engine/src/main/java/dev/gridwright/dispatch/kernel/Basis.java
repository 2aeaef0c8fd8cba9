package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.Inverse.NONE;

import java.util.Arrays;

/**
 * A basis of the lookahead, held by its shape in time.
 *
 * <p>Nonbasic rises join a group's outputs into <em>runs</em> that move as one. A run is pinned by a nonbasic output,
 * or else free. Nonbasic levels cut a store's hours into <em>spells</em>, each of which must add up to its end level.
 * An hour with a nonbasic draw must balance without it. So the free runs and the basic charges and discharges follow
 * from the spells and those hours, and only that part of the inverse is kept: a row for each of the first, and a column
 * for each of the second, with the row's change for a MWh more in that spell or hour. All else follows by sums along
 * the lanes.
 */
final class Basis {
    final Bits basic;

    private final Lanes lanes;
    private final int length;
    private final Inverse inverse;
    private final Inverse.Side rows;
    private final Inverse.Side columns;
    /** The row of a free run's first output, a charge or a discharge; the column of a draw or a spell's end level. */
    private final int[] line;

    Basis(Lanes lanes) {
        this.lanes = lanes;
        length = lanes.length;
        basic = new Bits(lanes.variables() + 1);
        // A pivot opens its new lines before it closes the old.
        inverse = new Inverse(lanes.horizon * (1 + lanes.stores) + 1);
        rows = inverse.rows;
        columns = inverse.columns;
        line = new int[lanes.variables()];
    }

    /** No hours: only a past. */
    void clear() {
        inverse.clear();
        basic.clear();
        Arrays.fill(line, NONE);
        lanes.past = 0;
        lanes.last = 0;
        for (int group = 0; group < lanes.groups; group++) {
            basic.set(lanes.rise(group, 0));
        }
        fenceEnd();
    }

    /** A new last hour, with its draw, rises and levels basic. */
    void append() {
        int hour = ++lanes.last;
        basic.set(hour);
        for (int store = 0; store < lanes.stores; store++) {
            basic.set(lanes.level(store, hour));
            basic.clear(lanes.charge(store, hour));
            basic.clear(lanes.discharge(store, hour));
        }
        fenceEnd();
    }

    /** In the hour just appended, an output takes the draw's place in the basis. */
    void balanceLastHourBy(int output) {
        swap(lanes.last, output);
        inverse.set(line[output], line[lanes.last], -1);
    }

    /** After a nonbasic level, a discharge takes the new level's place. */
    void emptyInLastHourBy(int discharge) {
        int level = discharge - 2 * length;
        double efficiency = -1 / lanes.stored[lanes.laneOf(discharge)];
        swap(level, discharge);
        inverse.set(line[discharge], line[level], efficiency);
        for (int group = 0; group < lanes.groups; group++) {
            if (basic.get(lanes.output(group, lanes.last))) {
                inverse.set(line[lanes.output(group, lanes.last)], line[level], -efficiency);
            }
        }
    }

    private void swap(int leaving, int entering) {
        basic.clear(leaving);
        basic.set(entering);
        line[leaving] = columns.open(leaving);
        line[entering] = rows.open(entering);
    }

    /** The nonbasic level before the new one takes its place. */
    void extendLastSpell(int level) {
        basic.clear(level);
        basic.set(level - 1);
        line[level] = line[level - 1];
        line[level - 1] = NONE;
        columns.variable[line[level]] = level;
    }

    private void fenceEnd() {
        for (int group = 0; group < lanes.groups; group++) {
            basic.set(lanes.rise(group, lanes.last + 1));
        }
        for (int store = 0; store < lanes.stores; store++) {
            basic.set(lanes.charge(store, lanes.last + 1));
            basic.set(lanes.discharge(store, lanes.last + 1));
        }
    }

    /** An output or level of the first hour that must leave the basis by a pivot before that hour can go, or -1. */
    int holdingFirstHour() {
        int hour = lanes.past + 1;
        for (int group = 0; group < lanes.groups; group++) {
            int output = lanes.output(group, hour);
            if (basic.get(output) && basic.get(output + length)) {
                return output;
            }
        }
        for (int store = 0; store < lanes.stores; store++) {
            int level = lanes.level(store, hour);
            if (basic.get(level) && (basic.get(level + length) || basic.get(level + 2 * length))) {
                return level;
            }
        }
        return -1;
    }

    /** The first hour becomes the past. */
    void retire() {
        int hour = ++lanes.past;
        close(columns, hour);
        for (int group = 0; group < lanes.groups; group++) {
            basic.clear(lanes.output(group, hour));
            basic.set(lanes.rise(group, hour));
        }
        for (int store = 0; store < lanes.stores; store++) {
            basic.clear(lanes.level(store, hour));
            close(columns, lanes.level(store, hour));
            close(rows, lanes.charge(store, hour));
            close(rows, lanes.discharge(store, hour));
        }
    }

    int runStart(int output) {
        return basic.previousSet(output + length) - length;
    }

    int runEnd(int output) {
        return basic.nextSet(output + length + 1) - length - 1;
    }

    /** Whether a nonbasic rise moves the outputs before it, as the run is pinned later on. */
    boolean movesEarlier(int rise) {
        return basic.nextClear(rise - length) <= runEnd(rise - length);
    }

    int spellStart(int level) {
        return basic.previousClear(level - 1) + 1;
    }

    /** Past the last hour, for a spell that is open. */
    int spellEnd(int level) {
        return basic.nextClear(level);
    }

    int rowVariable(int row) {
        return rows.variable[row];
    }

    int columnVariable(int column) {
        return columns.variable[column];
    }

    /** How a basic variable changes, through the rows, with a MWh more in each column. */
    SparseVector readRow(int variable) {
        int lane = lanes.laneOf(variable);
        switch (lanes.kind[lane]) {
            case DRAW -> addSupplyRows(variable);
            case OUTPUT -> rows.addToSum(line[runStart(variable)], 1);
            case RISE -> {
                rows.addToSum(line[variable - length], 1);
                rows.addToSum(line[runStart(variable - length - 1)], -1);
            }
            case LEVEL -> {
                int start = spellStart(variable);
                addFlowRows(start + length, variable + length, lanes.stored[lane + 1]);
                addFlowRows(start + 2 * length, variable + 2 * length, lanes.stored[lane + 2]);
            }
            case CHARGE, DISCHARGE -> rows.addToSum(line[variable], 1);
        }
        return rows.readSum();
    }

    private void addSupplyRows(int hour) {
        for (int group = 0; group < lanes.groups; group++) {
            rows.addToSum(line[runStart(lanes.output(group, hour))], -1);
        }
        for (int store = 0; store < lanes.stores; store++) {
            rows.addToSum(line[lanes.charge(store, hour)], 1);
            rows.addToSum(line[lanes.discharge(store, hour)], -1);
        }
    }

    private void addFlowRows(int first, int last, double factor) {
        for (int flow = basic.nextSet(first); flow <= last; flow = basic.nextSet(flow + 1)) {
            rows.addToSum(line[flow], factor);
        }
    }

    /** Adds to the column that is being summed: so many MW more in an hour. */
    void supply(int hour, double mw) {
        columns.addToSum(line[hour], mw);
    }

    /** The same for MWh more in a store, in the hour of this level. */
    void store(int level, double mwh) {
        columns.addToSum(line[spellEnd(level)], mwh);
    }

    /** How each row makes up for what was supplied and stored. */
    SparseVector readColumn() {
        return columns.readSum();
    }

    /**
     * The leaving variable's row and the entering one's column must be the last that were read.
     *
     * @param cell the change of the first for each unit of the second
     */
    void pivot(int leaving, int entering, double cell) {
        Lanes.Kind leavingKind = lanes.kind[lanes.laneOf(leaving)];
        Lanes.Kind enteringKind = lanes.kind[lanes.laneOf(entering)];
        if (leavingKind == Lanes.Kind.DRAW) {
            line[leaving] = columns.open(leaving);
            rows.extendRead(line[leaving], -1);
        } else if (leavingKind == Lanes.Kind.LEVEL) {
            int whole = line[spellEnd(leaving)];
            line[leaving] = columns.openCopy(leaving, whole);
            rows.extendRead(line[leaving], rows.read.cellAt(whole) + 1);
        }
        switch (enteringKind) {
            case OUTPUT -> openRow(runStart(entering), 1);
            case RISE -> splitRun(entering);
            case CHARGE, DISCHARGE -> openRow(entering, 1);
            case DRAW, LEVEL -> {}
        }
        inverse.addProduct(-1 / cell);
        basic.set(entering);
        if (enteringKind == Lanes.Kind.DRAW || enteringKind == Lanes.Kind.LEVEL) {
            close(columns, entering);
        }
        switch (leavingKind) {
            case OUTPUT -> close(rows, runStart(leaving));
            case RISE ->
                close(rows, line[leaving - length] != NONE ? leaving - length : runStart(leaving - length - 1));
            case CHARGE, DISCHARGE -> close(rows, leaving);
            case DRAW, LEVEL -> {}
        }
        basic.clear(leaving);
    }

    private void splitRun(int rise) {
        int output = rise - length;
        int start = runStart(output);
        if (movesEarlier(rise)) {
            openRow(start, -1);
        } else {
            line[output] = rows.openCopy(output, line[start]);
            columns.extendRead(line[output], columns.read.cellAt(line[start]) + 1);
        }
    }

    private void openRow(int variable, double perEntering) {
        line[variable] = rows.open(variable);
        columns.extendRead(line[variable], perEntering);
    }

    private void close(Inverse.Side side, int variable) {
        if (line[variable] != NONE) {
            side.close(line[variable]);
            line[variable] = NONE;
        }
    }
}
