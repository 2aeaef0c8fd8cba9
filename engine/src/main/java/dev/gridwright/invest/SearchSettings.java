package dev.gridwright.invest;

import dev.gridwright.system.Require;

/**
 * How the search moves and when it stops.
 *
 * @param maxStep the paper's method only: its first step, in MW or MWh
 * @param minStep the paper's method only: the step at which halving ends
 * @param patience the paper's method only: it stops after this many iterations without gain
 * @param tolerance the default method only: it stops when it expects to gain less than this share of the cost
 * @param maxEvaluations the most simulations of the whole series
 */
public record SearchSettings(
        Method method, double maxStep, double minStep, int patience, double tolerance, int maxEvaluations) {
    /** The number of evaluations is the bound that section 3.2 gives for the paper's method. */
    public static final SearchSettings DEFAULT = new SearchSettings(Method.TRUST_REGION, 30_000, 250, 3, 1e-6, 195);

    public enum Method {
        TRUST_REGION,
        PAPER
    }

    public SearchSettings {
        Require.positive("the smallest step", minStep);
        Require.that(maxStep >= minStep, "the largest step must be at least the smallest, " + minStep, maxStep);
        Require.positive("patience", patience);
        Require.positive("the tolerance", tolerance);
        Require.that(maxEvaluations >= 2, "a search needs at least 2 evaluations", maxEvaluations);
    }

    SearchSettings loosened(double times) {
        return new SearchSettings(method, maxStep, minStep, patience, times * tolerance, maxEvaluations);
    }
}
