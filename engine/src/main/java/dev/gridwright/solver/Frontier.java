package dev.gridwright.solver;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** The leaves of a branch-and-bound tree, and the bound that they prove together. */
public final class Frontier<N> {
    /** No point of the node costs less than the bound. */
    public record Leaf<N>(N node, double bound, int number) {}

    private final Queue<Leaf<N>> open =
            new PriorityQueue<>(Comparator.<Leaf<N>>comparingDouble(Leaf::bound).thenComparingInt(Leaf::number));
    private double lowestClosed = Double.POSITIVE_INFINITY;
    private int added;

    public void add(N node, double bound) {
        open.add(new Leaf<>(node, bound, added++));
    }

    public boolean hasOpen() {
        return !open.isEmpty();
    }

    /** Of equal bounds, the oldest. It counts no longer, until it is closed, or it or its parts are added again. */
    public Leaf<N> takeLowest() {
        return open.remove();
    }

    /** Ends a node that was taken. It may end a little below the best cost, so its bound still counts. */
    public void close(double bound) {
        lowestClosed = Math.min(lowestClosed, bound);
    }

    /** Infinite if no leaf holds a point. */
    public double lowerBound() {
        return hasOpen() ? Math.min(lowestClosed, open.element().bound) : lowestClosed;
    }
}
