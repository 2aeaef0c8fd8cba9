package dev.gridwright.markov.solve;

/** The answer of SP for one option, in dollars a year. An infeasible one has no costs. */
public record Dispatched(int option, boolean feasible, double cost, double lowerBound) {}
