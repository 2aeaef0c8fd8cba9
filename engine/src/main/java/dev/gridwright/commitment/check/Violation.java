package dev.gridwright.commitment.check;

/**
 * A rule that a schedule breaks.
 *
 * @param row of the series; -1 for a rule about the whole plan
 * @param amount by which it is broken, in the rule's own unit
 */
public record Violation(String rule, String technology, int row, double amount) {}
