package dev.gridwright.runs;

/**
 * What a dry run reports. For a search these are upper bounds, as it may end early.
 *
 * @param coreSeconds estimated from a timed sample on this machine
 */
public record Workload(long tasks, long evaluations, double coreSeconds) {
    public Workload plus(Workload other) {
        return new Workload(tasks + other.tasks, evaluations + other.evaluations, coreSeconds + other.coreSeconds);
    }
}
