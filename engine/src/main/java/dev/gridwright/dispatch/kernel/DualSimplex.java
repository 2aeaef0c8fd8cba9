package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.ConvexCosts.PRICE_TOLERANCE;
import static dev.gridwright.dispatch.kernel.Tableau.NONE;

import java.util.Arrays;

/**
 * Minimises a sum of convex piecewise-linear costs over the relations in a tableau, by the dual simplex method with a
 * long-step ratio test.
 *
 * <p>Each variable has a price. A basic variable is assigned a segment, whose slope is its price. A nonbasic one sits
 * at the breakpoint between the slopes that enclose its price. Every range is finite, so any basis can be put in that
 * state, and it is optimal once each basic variable lies within its segment.
 */
final class DualSimplex {
    private final Tableau tableau;
    private final ConvexCosts costs;
    private final double tolerance;

    final double[] value;
    final double[] price;
    /** A basic variable's segment, or a nonbasic one's breakpoint. */
    private final int[] position;
    /** For nonbasic variable v, the slope above its breakpoint at 2v, and the slope below it at 2v + 1. */
    private final double[] slopeBeside;

    private final double[] rowLower;
    private final double[] rowUpper;
    /** The rows that have changed since they were last seen within their segments. */
    private final long[] suspectRows;

    private final SparseVector rowCells;
    private final SparseVector columnCells;
    /** For each cell of the pivot row, the price step at which its variable meets a slope. */
    private final double[] stepToSlope;

    private final int[] jumped;

    DualSimplex(Tableau tableau, ConvexCosts costs, double tolerance) {
        this.tableau = tableau;
        this.costs = costs;
        this.tolerance = tolerance;
        int variables = tableau.rows() + tableau.columns();
        value = new double[variables];
        price = new double[variables];
        position = new int[variables];
        slopeBeside = new double[2 * variables];
        rowLower = new double[tableau.rows()];
        rowUpper = new double[tableau.rows()];
        suspectRows = new long[(tableau.rows() + Long.SIZE - 1) / Long.SIZE];
        rowCells = new SparseVector(tableau.columns());
        columnCells = new SparseVector(tableau.rows());
        stepToSlope = new double[tableau.columns()];
        jumped = new int[tableau.columns()];
    }

    int position(int variable) {
        return position[variable];
    }

    void clear() {
        tableau.clear();
        Arrays.fill(suspectRows, 0);
    }

    /** The position is a guess. Like any change, this needs a {@link #refresh} before the next solve. */
    void addNonbasic(int variable, int breakpoint) {
        tableau.addNonbasic(variable);
        reset(variable, 0, 0, breakpoint);
    }

    /** Adds a variable that is 0 until {@link #addTerm} defines it. */
    void addBasic(int variable, int segment) {
        tableau.addBasic(variable);
        reset(variable, 0, 0, segment);
    }

    void addTerm(int basic, double coefficient, int other) {
        tableau.addTerm(basic, coefficient, other);
        value[basic] += coefficient * value[other];
    }

    /** Hands a variable's place and value to one without segments. That one is fixed, so any price suits it. */
    void freeze(int variable, int fixed, double newPrice) {
        tableau.rename(variable, fixed);
        reset(fixed, value[variable], newPrice, 0);
    }

    private void reset(int variable, double newValue, double newPrice, int newPosition) {
        value[variable] = newValue;
        price[variable] = newPrice;
        position[variable] = newPosition;
    }

    /** Changes the basis between solves, and leaves the values and prices. */
    void pivot(int row, int column) {
        tableau.readRow(row, rowCells);
        tableau.readColumn(column, columnCells);
        tableau.pivot(row, column, rowCells, columnCells);
    }

    /** Takes in a variable that is new, or whose number of segments may have changed. */
    void refresh(int variable) {
        int row = tableau.rowOf(variable);
        if (row == NONE) {
            settle(variable);
            return;
        }
        if (costs.segments(variable) > 0) {
            position[variable] = Math.min(position[variable], costs.segments(variable) - 1);
            double rise = costs.slope(variable, position[variable]) - price[variable];
            if (Math.abs(rise) > PRICE_TOLERANCE) {
                raisePrice(row, rise);
            }
        }
        assignSegment(row);
    }

    /** Takes in a variable whose breakpoints have moved. */
    void refreshBreakpoints(int variable) {
        int row = tableau.rowOf(variable);
        if (row == NONE) {
            moveToBreakpoint(variable);
        } else {
            assignSegment(row);
        }
    }

    private void raisePrice(int row, double rise) {
        price[tableau.rowVariable(row)] += rise;
        tableau.readRow(row, rowCells);
        for (int entry = 0; entry < rowCells.size; entry++) {
            int nonbasic = tableau.columnVariable(rowCells.indices[entry]);
            double newPrice = price[nonbasic] -= rise * rowCells.cells[entry];
            if (newPrice > slopeBeside[2 * nonbasic] || newPrice < slopeBeside[2 * nonbasic + 1]) {
                settle(nonbasic);
            }
        }
    }

    /** Puts a nonbasic variable at the breakpoint that suits its price. */
    private void settle(int nonbasic) {
        setBreakpoint(nonbasic, costs.breakpointFor(nonbasic, price[nonbasic], position[nonbasic]));
        moveToBreakpoint(nonbasic);
    }

    private void setBreakpoint(int nonbasic, int index) {
        position[nonbasic] = index;
        slopeBeside[2 * nonbasic] = costs.slopeBeyond(nonbasic, index, true);
        slopeBeside[2 * nonbasic + 1] = costs.slopeBeyond(nonbasic, index, false);
    }

    private void moveToBreakpoint(int nonbasic) {
        double target = costs.breakpoint(nonbasic, position[nonbasic]);
        if (target != value[nonbasic]) {
            move(nonbasic, target - value[nonbasic]);
            value[nonbasic] = target;
        }
    }

    private void move(int nonbasic, double distance) {
        value[nonbasic] += distance;
        int column = tableau.columnOf(nonbasic);
        tableau.readColumn(column, columnCells);
        tableau.markRows(column, suspectRows);
        for (int entry = 0; entry < columnCells.size; entry++) {
            value[tableau.rowVariable(columnCells.indices[entry])] += distance * columnCells.cells[entry];
        }
    }

    private void assignSegment(int row) {
        int basic = tableau.rowVariable(row);
        rowLower[row] = costs.breakpoint(basic, position[basic]) - tolerance;
        rowUpper[row] = costs.breakpoint(basic, position[basic] + 1) + tolerance;
        suspectRows[row / Long.SIZE] |= 1L << row;
    }

    /** False if it finds no optimum within the iterations. */
    boolean solve(int mostIterations) {
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            int row = worstRow();
            if (row == NONE) {
                return true;
            }
            if (!iterate(row)) {
                return false;
            }
        }
        return false;
    }

    /** Steepest edge, with the row's marks counted for its squared length, as most cells are near 1 or -1. */
    private int worstRow() {
        int worst = NONE;
        double worstScore = -1;
        for (int word = 0; word < suspectRows.length; word++) {
            long outside = 0;
            for (long left = suspectRows[word]; left != 0; left &= left - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                double at = value[tableau.rowVariable(row)];
                outside |= left & -left & (signMask(rowUpper[row] - at) | signMask(at - rowLower[row]));
            }
            suspectRows[word] = outside;
            for (long left = outside; left != 0; left &= left - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                double at = value[tableau.rowVariable(row)];
                double miss = Math.max(at - rowUpper[row], rowLower[row] - at);
                double score = miss * miss / (1 + tableau.marksInRow(row));
                if (score > worstScore) {
                    worstScore = score;
                    worst = row;
                }
            }
        }
        return worst;
    }

    /** All ones for a negative number, else 0. It stands in for branches that cannot be predicted. */
    private static long signMask(double number) {
        return Double.doubleToRawLongBits(number) >> 63;
    }

    /**
     * Moves the price of the row's variable toward the side on which it overshoots. Each variable whose price passes a
     * slope on the way jumps that segment, which closes part of the gap. The one that would close the rest enters.
     */
    private boolean iterate(int row) {
        int leaving = tableau.rowVariable(row);
        int direction = value[leaving] > rowUpper[row] ? 1 : -1;
        setBreakpoint(leaving, Math.min(position[leaving] + Math.max(direction, 0), costs.segments(leaving)));
        double gap = direction * (value[leaving] - costs.breakpoint(leaving, position[leaving]));
        tableau.readRow(row, rowCells);
        for (int entry = 0; entry < rowCells.size; entry++) {
            stepToSlope[entry] =
                    stepToSlope(tableau.columnVariable(rowCells.indices[entry]), -direction * rowCells.cells[entry]);
        }
        int jumps = 0;
        int nearest = nearestEntry();
        while (true) {
            double ownStep = stepToSlope(leaving, direction);
            boolean own = nearest == NONE || ownStep <= stepToSlope[nearest];
            double step = own ? ownStep : stepToSlope[nearest];
            if (!(step < Double.POSITIVE_INFINITY)) {
                return false;
            }
            int variable = own ? leaving : tableau.columnVariable(rowCells.indices[nearest]);
            double rate = own ? direction : -direction * rowCells.cells[nearest];
            int segment = rate > 0 ? position[variable] : position[variable] - 1;
            gap -= Math.abs(rate) * (costs.breakpoint(variable, segment + 1) - costs.breakpoint(variable, segment));
            if (gap <= tolerance / 2) {
                position[variable] = segment;
                enter(row, variable, direction * step, jumps);
                return true;
            }
            setBreakpoint(variable, rate > 0 ? segment + 1 : segment);
            if (!own) {
                jumps = noteJump(variable, jumps);
                stepToSlope[nearest] = stepToSlope(variable, rate);
                nearest = nearestEntry();
            }
        }
    }

    private double stepToSlope(int variable, double priceRate) {
        return (slopeBeside[2 * variable - (int) signMask(priceRate)] - price[variable]) / priceRate;
    }

    private int nearestEntry() {
        int nearest = NONE;
        double shortest = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < rowCells.size; entry++) {
            if (stepToSlope[entry] < shortest) {
                shortest = stepToSlope[entry];
                nearest = entry;
            }
        }
        return nearest;
    }

    private int noteJump(int variable, int jumps) {
        for (int index = 0; index < jumps; index++) {
            if (jumped[index] == variable) {
                return jumps;
            }
        }
        jumped[jumps] = variable;
        return jumps + 1;
    }

    private void enter(int row, int entering, double priceRise, int jumps) {
        int leaving = tableau.rowVariable(row);
        price[leaving] += priceRise;
        for (int entry = 0; entry < rowCells.size; entry++) {
            price[tableau.columnVariable(rowCells.indices[entry])] -= priceRise * rowCells.cells[entry];
        }
        for (int index = 0; index < jumps; index++) {
            if (jumped[index] != entering) {
                moveToBreakpoint(jumped[index]);
            }
        }
        if (entering != leaving) {
            int column = tableau.columnOf(entering);
            double target = costs.breakpoint(leaving, position[leaving]);
            move(entering, (target - value[leaving]) / tableau.cell(row, column));
            value[leaving] = target;
            tableau.pivot(row, column, rowCells, columnCells);
        }
        assignSegment(row);
    }
}
