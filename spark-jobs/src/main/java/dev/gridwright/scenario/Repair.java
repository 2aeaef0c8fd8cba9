package dev.gridwright.scenario;

/**
 * Values that were mended because the scenario asked for it.
 *
 * @param series such as {@code load} or {@code wind day_ahead}
 * @param kind {@code gaps}, {@code repeats}, {@code spikes} or {@code negatives}
 */
public record Repair(String series, String kind, int count) {}
