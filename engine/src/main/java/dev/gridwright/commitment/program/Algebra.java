package dev.gridwright.commitment.program;

import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes costs and relations between sums into a program. */
final class Algebra {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** What constants that came from an earlier solve may be out by. */
    private static final double ROUND_OFF = 1e-5;

    final LinearProgram program = new LinearProgram();
    private final boolean hasCosts;

    /** Without costs, only {@link #penalise} reaches the objective. */
    Algebra(boolean hasCosts) {
        this.hasCosts = hasCosts;
    }

    Column variable(String name, double lower, double upper) {
        return new Column(program.addVariable(name), lower, upper);
    }

    void pay(double price, Sum amount) {
        if (hasCosts) {
            penalise(price, amount);
        }
    }

    void penalise(double price, Sum amount) {
        program.addConstant(price * amount.constant());
        for (Sum.Term term : amount.terms()) {
            LinearProgram.Variable variable = term.column().variable;
            variable.costs(variable.cost() + price * term.coefficient());
        }
    }

    void atMost(String name, Sum left, Sum right) {
        within(name, -INFINITY, left.minus(right), 0);
    }

    void equal(String name, Sum left, Sum right) {
        within(name, 0, left.minus(right), 0);
    }

    /** A relation on one variable becomes its bound, and one that constants already meet is left out. */
    void within(String name, double least, Sum sum, double most) {
        Map<Column, Double> terms = merged(sum);
        double lower = least - sum.constant();
        double upper = most - sum.constant();
        if (terms.isEmpty() && lower <= ROUND_OFF && upper >= -ROUND_OFF) {
            return;
        }
        if (terms.size() == 1) {
            Map.Entry<Column, Double> only = terms.entrySet().iterator().next();
            double one = lower / only.getValue();
            double other = upper / only.getValue();
            if (only.getKey().narrow(Math.min(one, other), Math.max(one, other))) {
                return;
            }
        }
        row(name, terms).within(lower, upper);
    }

    /** Always a row, whose dual is the cost of raising the least by 1. */
    Row priced(String name, double least, Sum sum, double most) {
        Row row = row(name, merged(sum));
        row.within(least - sum.constant(), most - sum.constant());
        return row;
    }

    private Row row(String name, Map<Column, Double> terms) {
        Row row = program.addRow(name);
        terms.forEach((column, coefficient) -> row.plus(coefficient, column.variable));
        return row;
    }

    private static Map<Column, Double> merged(Sum sum) {
        Map<Column, Double> terms = new LinkedHashMap<>();
        sum.terms().forEach(term -> terms.merge(term.column(), term.coefficient(), Double::sum));
        terms.values().removeIf(coefficient -> Math.abs(coefficient) < 1e-9);
        return terms;
    }
}
