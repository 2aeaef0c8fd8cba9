package dev.gridwright.invest;

/**
 * A chosen plan. If it does not meet the goal's targets, it is the nearest that was found.
 *
 * @param goal holds what the last step toward each target costs
 * @param converged false if a search was stopped by its limit
 * @param outOfReach whether a search that ended by its own rule still missed a target at the highest price
 */
public record Plan(Evaluation best, Goal goal, boolean converged, boolean outOfReach) {}
