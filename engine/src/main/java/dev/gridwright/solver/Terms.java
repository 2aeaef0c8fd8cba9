package dev.gridwright.solver;

/** A linear expression that takes multiples of V, so that one equation can be written into a row or a model's own sum. */
public interface Terms<V, T extends Terms<V, T>> {
    T plus(double coefficient, V variable);
}
