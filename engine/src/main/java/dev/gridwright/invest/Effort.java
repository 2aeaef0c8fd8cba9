package dev.gridwright.invest;

/**
 * The work behind a result.
 *
 * @param evaluations simulations of the whole series
 * @param reused those among them that an earlier run had saved
 * @param simulationSeconds time inside the others, summed over tasks
 */
public record Effort(long evaluations, long reused, double simulationSeconds) {
    public static final Effort NONE = new Effort(0, 0, 0);

    public Effort plus(Effort other) {
        return new Effort(
                evaluations + other.evaluations, reused + other.reused, simulationSeconds + other.simulationSeconds);
    }
}
