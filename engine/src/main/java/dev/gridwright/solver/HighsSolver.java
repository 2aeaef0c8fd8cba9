package dev.gridwright.solver;

import com.sun.jna.Pointer;
import dev.gridwright.solver.LinearProgram.Bounded;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Term;
import dev.gridwright.solver.LinearProgram.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** HiGHS, which is told only what changed since the last solve, and so keeps its basis. */
final class HighsSolver implements LpSolver {
    private final Highs.Api api = Highs.api();
    private final Pointer highs = api.Highs_create();
    private final List<Variable> variables;
    private final List<Row> rows;
    private final double[] sentCosts;
    private final SentBounds variableBounds;
    private final SentBounds rowBounds;

    HighsSolver(LinearProgram program) {
        variables = program.variables();
        rows = program.rows();
        sentCosts = new double[variables.size()];
        variableBounds = new SentBounds(variables, api::Highs_changeColsBoundsBySet);
        rowBounds = new SentBounds(rows, api::Highs_changeRowsBoundsBySet);
        check(api.Highs_setBoolOptionValue(highs, "output_flag", 0));
        // The tasks are what runs in parallel, and HiGHS fails if this differs between instances.
        check(api.Highs_setIntOptionValue(highs, "threads", 1));
        // The default of 1e-7 would overlook the small costs with which the models break ties.
        check(api.Highs_setDoubleOptionValue(highs, "dual_feasibility_tolerance", 1e-9));
        sendMatrix();
    }

    private void sendMatrix() {
        int[] starts = new int[rows.size() + 1];
        rows.forEach(row -> starts[row.index + 1] = starts[row.index] + row.terms.size());
        List<Term> terms = rows.stream().flatMap(row -> row.terms.stream()).toList();
        check(api.Highs_passLp(
                highs,
                variables.size(),
                rows.size(),
                terms.size(),
                Highs.ROW_WISE,
                Highs.MINIMISE,
                0,
                sentCosts,
                variableBounds.lower,
                variableBounds.upper,
                rowBounds.lower,
                rowBounds.upper,
                starts,
                terms.stream().mapToInt(term -> term.variable().index).toArray(),
                terms.stream().mapToDouble(Term::coefficient).toArray()));
    }

    @Override
    public Solution solve() {
        sendCosts();
        variableBounds.sendChanges();
        rowBounds.sendChanges();
        long start = System.nanoTime();
        if (!runsToOptimum()) {
            api.Highs_clearSolver(highs);
            if (!runsToOptimum()) {
                throw new SolverException("HiGHS found no optimum, even from a cold start; its model status is "
                        + api.Highs_getModelStatus(highs));
            }
        }
        long solveNanos = System.nanoTime() - start;
        double[] values = new double[variables.size()];
        double[] duals = new double[rows.size()];
        check(api.Highs_getSolution(highs, values, null, null, duals));
        return new Solution(values, duals, solveNanos);
    }

    private boolean runsToOptimum() {
        return api.Highs_run(highs) != Highs.STATUS_ERROR && api.Highs_getModelStatus(highs) == Highs.MODEL_OPTIMAL;
    }

    private void sendCosts() {
        int[] changed = IntStream.range(0, sentCosts.length)
                .filter(index -> sentCosts[index] != variables.get(index).cost)
                .toArray();
        for (int index : changed) {
            sentCosts[index] = variables.get(index).cost;
        }
        if (changed.length > 0) {
            check(api.Highs_changeColsCostBySet(highs, changed.length, changed, pick(sentCosts, changed)));
        }
    }

    private static double[] pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(index -> values[index]).toArray();
    }

    private static void check(int status) {
        if (status == Highs.STATUS_ERROR) {
            throw new SolverException("HiGHS refused the program; a bound or a cost may be out of its range");
        }
    }

    @Override
    public void close() {
        api.Highs_destroy(highs);
    }

    private interface BoundsCall {
        int change(Pointer highs, int count, int[] set, double[] lower, double[] upper);
    }

    /** The bounds that HiGHS holds for the variables, or for the rows. */
    private final class SentBounds {
        final double[] lower;
        final double[] upper;
        private final List<? extends Bounded> items;
        private final BoundsCall call;

        SentBounds(List<? extends Bounded> items, BoundsCall call) {
            this.items = items;
            this.call = call;
            lower = new double[items.size()];
            upper = new double[items.size()];
        }

        void sendChanges() {
            int[] changed = IntStream.range(0, lower.length)
                    .filter(index -> lower[index] != items.get(index).lower || upper[index] != items.get(index).upper)
                    .toArray();
            for (int index : changed) {
                lower[index] = items.get(index).lower;
                upper[index] = items.get(index).upper;
            }
            if (changed.length > 0) {
                check(call.change(highs, changed.length, changed, pick(lower, changed), pick(upper, changed)));
            }
        }
    }
}
