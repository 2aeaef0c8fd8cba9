package dev.gridwright.invest;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.Totals;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.Partition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Prices batches of candidates, each only once. It runs on the driver; each (candidate, partition) is a task. */
public final class Evaluator implements AutoCloseable {
    private final OperatingCase base;
    private final Workers.Session<OperatingCase> session;
    private final Journal journal;
    private final Consumer<Evaluator> afterBatch;
    private final Map<Candidate, Evaluation> known = new HashMap<>();
    private final List<Step> path = new ArrayList<>();
    private int batches;
    private Effort effort = Effort.NONE;

    /** An evaluation, with the number of the batch that asked for it, from 1. */
    public record Step(int batch, Evaluation evaluation) {}

    /** What a worker is asked to simulate. */
    public record Task(Candidate candidate, Partition partition) {}

    public Evaluator(OperatingCase base, Workers workers) {
        this(base, workers, Journal.NONE, evaluator -> {});
    }

    public Evaluator(OperatingCase base, Workers workers, Journal journal, Consumer<Evaluator> afterBatch) {
        this.base = base;
        this.session = workers.share(base);
        this.journal = journal;
        this.afterBatch = afterBatch;
    }

    public List<Evaluation> evaluate(List<Candidate> candidates) {
        List<Candidate> fresh = candidates.stream()
                .distinct()
                .filter(each -> !known.containsKey(each))
                .toList();
        if (!fresh.isEmpty()) {
            fresh.forEach(each -> journal.find(each).ifPresent(saved -> known.put(each, saved)));
            List<Candidate> unsaved =
                    fresh.stream().filter(each -> !known.containsKey(each)).toList();
            double seconds = unsaved.isEmpty() ? 0 : simulate(unsaved);
            effort = effort.plus(new Effort(fresh.size(), fresh.size() - unsaved.size(), seconds));
            batches++;
            fresh.forEach(each -> path.add(new Step(batches, evaluationOf(each))));
            afterBatch.accept(this);
        }
        return candidates.stream().map(this::evaluationOf).toList();
    }

    private Evaluation evaluationOf(Candidate candidate) {
        return Objects.requireNonNull(known.get(candidate));
    }

    private double simulate(List<Candidate> candidates) {
        List<Partition> partitions = base.partitions();
        List<Task> tasks = candidates.stream()
                .flatMap(candidate -> partitions.stream().map(partition -> new Task(candidate, partition)))
                .toList();
        List<Totals> totals = session.map(
                tasks, (shared, task) -> new Simulation(task.candidate.applyTo(shared)).run(task.partition));
        for (int index = 0; index < candidates.size(); index++) {
            Candidate candidate = candidates.get(index);
            List<Totals> own = totals.subList(index * partitions.size(), (index + 1) * partitions.size());
            known.put(candidate, Evaluation.of(candidate, new SimulationResult(candidate.applyTo(base), own)));
        }
        journal.save(candidates.stream().map(this::evaluationOf).toList());
        return totals.stream().mapToDouble(Totals::seconds).sum();
    }

    public OperatingCase base() {
        return base;
    }

    /** Every evaluation so far, in the order in which they were asked for. */
    public List<Step> path() {
        return List.copyOf(path);
    }

    /** The cheapest so far; of equals, the first. */
    public Evaluation best() {
        return path.stream()
                .map(Step::evaluation)
                .reduce((best, next) -> next.totalCost() < best.totalCost() ? next : best)
                .orElseThrow();
    }

    public Effort effort() {
        return effort;
    }

    @Override
    public void close() {
        session.close();
    }
}
