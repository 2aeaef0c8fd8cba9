package dev.gridwright.commitment.model;

/**
 * One built unit of a fleet through one period. A fleet's units are numbered from 0, the existing ones first.
 *
 * @param successor in a period that wraps round, the unit whose first hour follows this one's last. Identical units may
 *     swap parts from one turn to the next.
 */
public record Unit(boolean[] online, double[] outputMw, int successor) {}
