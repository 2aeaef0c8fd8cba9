package dev.gridwright.dispatch;

import dev.gridwright.system.Emissions;

/**
 * What one technology did.
 *
 * @param generationMwh for a store, what it discharged
 * @param burntMwh what a store lost by charging and discharging in one hour, in place of dumping
 * @param runningCost fuel and variable costs, without emission prices or credits
 */
public record TechnologyTotals(
        double generationMwh,
        double curtailedMwh,
        double chargedMwh,
        double burntMwh,
        double hoursFull,
        double hoursEmpty,
        double runningCost,
        double credits,
        Emissions emissionsTonnes) {
    static final TechnologyTotals NONE = new TechnologyTotals(0, 0, 0, 0, 0, 0, 0, 0, Emissions.NONE);

    TechnologyTotals plus(TechnologyTotals other, double times) {
        return new TechnologyTotals(
                generationMwh + times * other.generationMwh,
                curtailedMwh + times * other.curtailedMwh,
                chargedMwh + times * other.chargedMwh,
                burntMwh + times * other.burntMwh,
                hoursFull + times * other.hoursFull,
                hoursEmpty + times * other.hoursEmpty,
                runningCost + times * other.runningCost,
                credits + times * other.credits,
                emissionsTonnes.plus(other.emissionsTonnes, times));
    }
}
