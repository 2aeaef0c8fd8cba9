package dev.gridwright.markov.solve;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a node pays in a year for each choice of ramping and of peaking plant: M_g and N_h in one stage, and the
 * master's duals in a tree. A choice that cannot be had is infinite.
 *
 * @param cutoff an option is of no interest unless its price and operating cost come to less
 */
public record Prices(double[] ramping, double[] peaking, double cutoff) {
    /** @param byVintage the price of each number of units of each vintage */
    static Prices of(Options options, double[][] byVintage, double cutoff) {
        return new Prices(sums(options.ramping(), byVintage), sums(options.peaking(), byVintage), cutoff);
    }

    private static double[] sums(List<int[]> choices, double[][] byVintage) {
        return choices.stream()
                .mapToDouble(units -> IntStream.range(0, units.length)
                        .mapToDouble(v -> byVintage[v][units[v]])
                        .sum())
                .toArray();
    }

    double of(int option) {
        return ramping[option / peaking.length] + peaking[option % peaking.length];
    }
}
