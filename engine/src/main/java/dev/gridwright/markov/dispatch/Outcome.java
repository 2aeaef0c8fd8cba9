package dev.gridwright.markov.dispatch;

import dev.gridwright.system.Emissions;

/**
 * What running the plant comes to.
 *
 * @param generationMwh by plant, with what is spilt
 */
public record Outcome(
        double cost,
        double[] generationMwh,
        Emissions emissionsTonnes,
        double unservedMwh,
        double shortageHours,
        double dumpedMwh) {
    public static Outcome nothing(int plants) {
        return new Outcome(0, new double[plants], Emissions.NONE, 0, 0, 0);
    }

    public Outcome plus(double weight, Outcome other) {
        double[] sumMwh = generationMwh.clone();
        for (int p = 0; p < sumMwh.length; p++) {
            sumMwh[p] += weight * other.generationMwh[p];
        }
        return new Outcome(
                cost + weight * other.cost,
                sumMwh,
                emissionsTonnes.plus(other.emissionsTonnes, weight),
                unservedMwh + weight * other.unservedMwh,
                shortageHours + weight * other.shortageHours,
                dumpedMwh + weight * other.dumpedMwh);
    }
}
