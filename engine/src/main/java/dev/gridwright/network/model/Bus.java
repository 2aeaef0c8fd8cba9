package dev.gridwright.network.model;

/**
 * A node of the grid. A negative load feeds power in.
 *
 * @param shape the series that gives its load as a share of the peak, or {@link Weather#FLAT}
 */
public record Bus(String name, double peakLoadMw, int shape) {}
