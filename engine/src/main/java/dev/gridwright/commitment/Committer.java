package dev.gridwright.commitment;

import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.commitment.program.ImresProgram;
import dev.gridwright.commitment.program.Rounding;
import dev.gridwright.commitment.program.Strictness;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.Timeline;
import dev.gridwright.solver.HighsSolver;
import dev.gridwright.solver.Limits;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Milp;
import dev.gridwright.solver.Solution;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Commits a fixed plan through one period, as a task. What the plan cannot do is breached at a price. */
public final class Committer {
    /**
     * One period to commit.
     *
     * @param co2Tonnes the most for the period's own hours; infinite for no limit
     * @param limits the gap is a share of the total cost, had the whole year been like this period
     * @param start a schedule to improve on; null to round the relaxation
     */
    public record Task(
            Period period,
            double co2Tonnes,
            Limits limits,
            boolean relax,
            @Nullable Schedule start) {}

    public record Committed(Schedule schedule, double gap) {}

    private Committer() {}

    static List<Committed> commitAll(CommitmentCase fixed, List<Task> tasks, Workers workers, IntConsumer done) {
        try (Workers.Session<CommitmentCase> session = workers.share(fixed)) {
            return session.map(tasks, Committer::commit, done);
        }
    }

    /** The period as if it were a year, so that it stands in proportion to the investment. */
    static ImresProgram program(CommitmentCase fixed, Period period, double co2Tonnes) {
        double weight = (double) Timeline.HOURS_PER_YEAR / period.hours();
        Period yearly =
                new Period(period.firstRow(), period.hours(), weight, period.before(), period.after(), period.levels());
        return new ImresProgram(
                fixed.with(fixed.rules().withCap(weight * co2Tonnes)), List.of(yearly), Strictness.PRICED);
    }

    private static Committed commit(CommitmentCase fixed, Task task) {
        long start = System.nanoTime();
        ImresProgram model = program(fixed, task.period, task.co2Tonnes);
        double bound;
        Solution best;
        try (HighsSolver solver = new HighsSolver(model.program())) {
            Solution relaxed = solver.solve();
            bound = relaxed.cost();
            best = task.relax ? relaxed : firstWhole(model, solver, relaxed, task);
        }
        Limits left = task.limits.leftSince(start);
        if (!Planner.isWithin(left, best.cost(), bound) && left.seconds() > 0) {
            Map<Variable, Double> first = model.wholeValues(model.plan(best), model.schedules(best));
            Milp.Result found = Milp.solve(model.program(), left, first, Milp.Watcher.NONE);
            bound = Math.max(bound, found.lowerBound());
            if (found.best().isPresent() && found.best().get().cost() < best.cost()) {
                best = Milp.prices(model.program(), found.best().get());
            }
        }
        return new Committed(model.schedules(best).get(0), Math.min(1, Limits.gapBetween(best.cost(), bound)));
    }

    private static Solution firstWhole(ImresProgram model, HighsSolver solver, Solution relaxed, Task task) {
        if (task.start != null) {
            return Rounding.to(model, solver, relaxed, task.start);
        }
        return Rounding.of(model, solver, relaxed)
                .orElseGet(() -> Milp.prices(
                        model.program(),
                        Milp.solve(model.program(), Planner.ANY_POINT).best().orElseThrow()));
    }
}
