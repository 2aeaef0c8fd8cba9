package dev.gridwright.network.model;

/**
 * A representative day: the paper's scenario.
 *
 * @param index in the series, from 0
 * @param weight how many times it occurs in a year
 */
public record Day(int index, double weight) {}
