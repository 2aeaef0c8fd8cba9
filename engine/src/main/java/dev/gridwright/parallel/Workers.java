package dev.gridwright.parallel;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntConsumer;

/** Where tasks run. An outer loop is written once against this, and gives the same answer on any of them. */
public interface Workers {
    /** Runs every task on the calling thread. */
    Workers SEQUENTIAL = new Workers() {
        @Override
        public <D> Session<D> share(D data) {
            return new Session<>() {
                @Override
                public <T, R> List<R> map(List<T> tasks, Job<D, T, R> job) {
                    return tasks.stream().map(task -> job.run(data, task)).toList();
                }

                @Override
                public void close() {}
            };
        }
    };

    /** Opens a session whose tasks all read {@code data}. It is sent to each worker once, and must not change. */
    <D> Session<D> share(D data);

    /** Several threads may map at once. */
    interface Session<D> extends AutoCloseable {
        /** The results, in the order of the tasks. A task may be run more than once. */
        <T, R> List<R> map(List<T> tasks, Job<D, T, R> job);

        /** Also tells the listener, now and then, how many of the tasks are done. */
        default <T, R> List<R> map(List<T> tasks, Job<D, T, R> job, IntConsumer tasksDone) {
            return map(tasks, job);
        }

        @Override
        void close();
    }

    /** May run in another JVM, so it should capture nothing: what it needs goes in the data or the task. */
    @FunctionalInterface
    interface Job<D, T, R> extends Serializable {
        R run(D data, T task);
    }
}
