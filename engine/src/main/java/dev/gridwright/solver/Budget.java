package dev.gridwright.solver;

/** {@link Limits} whose time is running. It is of no use in another JVM: send what is {@link #left}. */
public final class Budget {
    private final Limits limits;
    private final long startNanos = System.nanoTime();

    Budget(Limits limits) {
        this.limits = limits;
    }

    public Limits left() {
        return new Limits(limits.gap(), Math.max(0, limits.seconds() - secondsSpent()));
    }

    /** For one of so many pieces of work, which may have to run one after another. */
    public Limits shareOf(int pieces) {
        return new Limits(limits.gap(), left().seconds() / pieces);
    }

    public double secondsSpent() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public boolean isSpent() {
        return secondsSpent() >= limits.seconds();
    }

    public boolean isHalfSpent() {
        return secondsSpent() > limits.seconds() / 2;
    }
}
