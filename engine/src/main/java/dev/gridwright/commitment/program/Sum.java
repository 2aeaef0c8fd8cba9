package dev.gridwright.commitment.program;

import dev.gridwright.solver.Solution;
import dev.gridwright.solver.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A constant plus multiples of variables. What is decided in one program and given in another is written once. */
record Sum(double constant, List<Term> terms) implements Terms<Sum, Sum> {
    static final Sum ZERO = of(0);

    record Term(double coefficient, Column column) {}

    static Sum of(double constant) {
        return new Sum(constant, List.of());
    }

    /** From the first index to the last, both included. */
    static Sum over(int first, int last, IntFunction<Sum> part) {
        double constant = 0;
        List<Term> terms = new ArrayList<>();
        for (int index = first; index <= last; index++) {
            Sum each = part.apply(index);
            constant += each.constant;
            terms.addAll(each.terms);
        }
        return new Sum(constant, terms);
    }

    Sum plus(Sum other) {
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return new Sum(constant + other.constant, both);
    }

    @Override
    public Sum plus(double coefficient, Sum other) {
        return plus(other.times(coefficient));
    }

    Sum plus(double amount) {
        return new Sum(constant + amount, terms);
    }

    Sum minus(Sum other) {
        return plus(-1, other);
    }

    Sum times(double factor) {
        List<Term> scaled = new ArrayList<>(terms.size());
        terms.forEach(term -> scaled.add(new Term(factor * term.coefficient, term.column)));
        return new Sum(factor * constant, scaled);
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    double in(Solution solution) {
        double value = constant;
        for (Term term : terms) {
            value += term.coefficient * term.column.in(solution);
        }
        return value;
    }
}
