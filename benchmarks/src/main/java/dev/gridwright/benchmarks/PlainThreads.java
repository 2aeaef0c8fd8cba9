package dev.gridwright.benchmarks;

import dev.gridwright.runs.Machines;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A bare thread pool, against which Spark's cost shows. */
record PlainThreads(int cores) implements Machines {
    @Override
    public void expectSeveralCallers() {}

    @Override
    public <D> Session<D> share(D data) {
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        return new Session<>() {
            @Override
            public <T, R> List<R> map(List<T> tasks, Job<D, T, R> job) {
                List<CompletableFuture<R>> started = tasks.stream()
                        .map(task -> CompletableFuture.supplyAsync(() -> job.run(data, task), pool))
                        .toList();
                return started.stream().map(CompletableFuture::join).toList();
            }

            @Override
            public void close() {
                pool.shutdown();
            }
        };
    }
}
