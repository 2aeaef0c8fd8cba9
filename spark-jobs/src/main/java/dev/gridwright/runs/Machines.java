package dev.gridwright.runs;

import dev.gridwright.parallel.Workers;

/** Workers that several outer loops can use side by side. */
public interface Machines extends Workers {
    /** How many tasks can run at once just now. A cluster may grow. */
    int cores();

    /** From now on even a lone task goes to a worker, as it is one of many. */
    void expectSeveralCallers();

    /** Whether a lone task would run on the caller's thread, where it can tell of its progress. */
    default boolean keepsLoneTask() {
        return false;
    }
}
