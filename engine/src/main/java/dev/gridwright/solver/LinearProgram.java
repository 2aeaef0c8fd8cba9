package dev.gridwright.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * Minimises a linear cost over bounded variables and bounded rows. Once a solver is open on it, the bounds and costs
 * may change between solves, but nothing may be added.
 */
public final class LinearProgram {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    /** A new variable, from 0 up and without cost. */
    public Variable addVariable() {
        Variable variable = new Variable(variables.size());
        variables.add(variable);
        return variable;
    }

    /** A new row, empty and without bounds. */
    public Row addRow() {
        Row row = new Row(rows.size());
        rows.add(row);
        return row;
    }

    List<Variable> variables() {
        return variables;
    }

    List<Row> rows() {
        return rows;
    }

    /** A variable or a row. */
    public abstract static sealed class Bounded {
        final int index;
        double lower;
        double upper = Double.POSITIVE_INFINITY;

        private Bounded(int index, double lower) {
            this.index = index;
            this.lower = lower;
        }

        public final void within(double lower, double upper) {
            this.lower = lower;
            this.upper = upper;
        }

        public final void equalTo(double value) {
            within(value, value);
        }

        public final void free() {
            within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    public static final class Variable extends Bounded {
        double cost;

        private Variable(int index) {
            super(index, 0);
        }

        public void costs(double perUnit) {
            cost = perUnit;
        }

        public double cost() {
            return cost;
        }
    }

    public static final class Row extends Bounded {
        final List<Term> terms = new ArrayList<>();

        private Row(int index) {
            super(index, Double.NEGATIVE_INFINITY);
        }

        /** Adds a term. A variable may stand in a row only once. */
        public Row plus(double coefficient, Variable variable) {
            terms.add(new Term(coefficient, variable));
            return this;
        }
    }

    record Term(double coefficient, Variable variable) {}
}
