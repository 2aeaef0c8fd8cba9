package dev.gridwright.markov.model;

/** All that a node's operating cost depends on, besides its plant: multiples of the scenario's own values. */
public record Outlook(double demandFactor, double windFactor, double fuelFactor) {
    public static final Outlook TODAY = new Outlook(1, 1, 1);
}
