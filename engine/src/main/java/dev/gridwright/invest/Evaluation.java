package dev.gridwright.invest;

import dev.gridwright.dispatch.SimulationResult;

/** A candidate's yearly figures, from one simulation of the whole series. */
public record Evaluation(
        Candidate candidate, double investmentCost, double operatingCost, double unservedMwh, double co2Tonnes) {
    static Evaluation of(Candidate candidate, SimulationResult result) {
        return new Evaluation(
                candidate,
                result.investmentCost(),
                result.operatingCost(),
                result.unservedMwh(),
                result.emissionsTonnes().co2());
    }

    /** (25) */
    public double totalCost() {
        return investmentCost + operatingCost;
    }
}
