package dev.gridwright.invest;

/**
 * A chosen plan. If it does not meet the goal's targets, no plan was found that does, and it is the nearest.
 *
 * @param goal holds what the last step toward each target costs
 * @param converged false if a search was stopped by its limit
 */
public record Plan(Evaluation best, Goal goal, boolean converged) {}
