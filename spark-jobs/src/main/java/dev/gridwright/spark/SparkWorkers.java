package dev.gridwright.spark;

import dev.gridwright.runs.Machines;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Workers on Spark, which starts only once there is more than one task to run. */
public final class SparkWorkers implements Machines, AutoCloseable {
    private final @Nullable String master;
    private volatile @Nullable Cluster cluster;
    private volatile boolean sideBySide;

    /** Without a master, it takes spark-submit's, or else every core of this machine. */
    public SparkWorkers(@Nullable String master) {
        if (master != null) {
            SparkSettings.checkMaster(master);
        }
        this.master = master;
        // In cluster mode, YARN fails an application that does not start its context promptly.
        if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
            cluster = new Cluster(master);
        }
    }

    private synchronized Cluster started() {
        Cluster running = cluster;
        if (running == null) {
            running = new Cluster(master);
            cluster = running;
        }
        return running;
    }

    @Override
    public int cores() {
        Cluster running = cluster;
        return running == null ? 1 : running.cores();
    }

    @Override
    public void expectSeveralCallers() {
        sideBySide = true;
    }

    @Override
    public boolean keepsLoneTask() {
        return cluster == null && !sideBySide;
    }

    @Override
    public <D> Session<D> share(D data) {
        return new Session<>() {
            private Cluster.@Nullable Shared<D> shared;

            @Override
            public <T, R> List<R> map(List<T> tasks, Job<D, T, R> job) {
                return map(tasks, job, done -> {});
            }

            @Override
            public <T, R> List<R> map(List<T> tasks, Job<D, T, R> job, IntConsumer tasksDone) {
                if (tasks.isEmpty() || (tasks.size() == 1 && keepsLoneTask())) {
                    return tasks.stream().map(task -> job.run(data, task)).toList();
                }
                return sent().map(tasks, job, tasksDone);
            }

            private synchronized Cluster.Shared<D> sent() {
                if (shared == null) {
                    shared = started().new Shared<>(data);
                }
                return shared;
            }

            @Override
            public synchronized void close() {
                if (shared != null) {
                    shared.release();
                }
            }
        };
    }

    @Override
    public void close() {
        Cluster running = cluster;
        if (running != null) {
            running.close();
        }
    }
}
