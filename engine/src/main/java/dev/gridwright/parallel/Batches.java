package dev.gridwright.parallel;

import java.util.ArrayList;
import java.util.List;

/** Sends many small tasks as a few larger ones, as one may take less time than its sending. */
public final class Batches {
    private static final int MOST = 32;

    private Batches() {}

    public static <D, T, R> List<R> map(Workers.Session<D> session, List<T> tasks, Workers.Job<D, T, R> job) {
        int count = Math.min(MOST, tasks.size());
        List<List<T>> batches = new ArrayList<>();
        for (int b = 0; b < count; b++) {
            batches.add(new ArrayList<>(tasks.subList(b * tasks.size() / count, (b + 1) * tasks.size() / count)));
        }
        List<List<R>> results = session.map(
                batches,
                (data, batch) -> batch.stream().map(task -> job.run(data, task)).toList());
        return results.stream().flatMap(List::stream).toList();
    }
}
