package dev.gridwright.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A made-up offer stack of {@code nuclear}, {@code steam} and {@code turbine} units. */
public final class SyntheticStack {
    public record Unit(
            String name, String technology, double capacityMw, double marginalCostPerMwh, double co2PerMwh) {}

    private record Fuel(double costPerMmbtu, double co2PerMmbtu) {}

    private record Sizes(int units, double smallestMw, double meanMw, double largestMw) {
        /** A power law between the two ends, with the exponent that gives the mean. */
        double atRank(double rank) {
            double exponent = (largestMw - smallestMw) / (meanMw - smallestMw) - 1;
            return smallestMw + (largestMw - smallestMw) * StrictMath.pow(rank, exponent);
        }
    }

    /** In MMBtu/MWh: the best, plus a log-normal excess. */
    private record HeatRates(double best, double medianExcess, double logDeviation) {
        private static final double WORST = 25;

        double atScore(double score) {
            return Math.min(WORST, best + medianExcess * StrictMath.exp(logDeviation * score));
        }
    }

    private record Fleet(
            String name, String technology, Fuel fuel, double variableCostPerMwh, Sizes sizes, HeatRates heatRates) {}

    private static final Fuel URANIUM = new Fuel(0.72, 0);
    private static final Fuel COAL = new Fuel(2.26, 0.0953);
    private static final Fuel GAS = new Fuel(4.38, 0.0531);
    private static final Fuel HEAVY_OIL = new Fuel(11.3, 0.0741);
    private static final Fuel DIESEL = new Fuel(16.5, 0.0741);

    private static final List<Fleet> FLEETS = List.of(
            new Fleet("nuclear", "nuclear", URANIUM, 2.14, new Sizes(28, 840, 1054, 1310), new HeatRates(10.456, 0, 0)),
            new Fleet("coal", "steam", COAL, 7.2, new Sizes(121, 10, 412, 1100), new HeatRates(9.6, 0.95, 0.8)),
            new Fleet(
                    "combined_cycle", "steam", GAS, 3.6, new Sizes(250, 10, 190, 450), new HeatRates(5.7, 1.55, 0.45)),
            new Fleet("gas_steam", "steam", GAS, 3.6, new Sizes(48, 10, 172, 850), new HeatRates(10.4, 1.7, 0.7)),
            new Fleet("oil_steam", "steam", HEAVY_OIL, 3.6, new Sizes(4, 150, 530, 800), new HeatRates(10.4, 0.9, 0.9)),
            new Fleet("gas_turbine", "turbine", GAS, 15.4, new Sizes(337, 10, 77.5, 167), new HeatRates(10.3, 1.6, 1)),
            new Fleet("oil_turbine", "turbine", DIESEL, 15.4, new Sizes(153, 11, 23, 100), new HeatRates(10, 6, 0.6)));

    /** Large units burn less fuel for a MWh. */
    private static final double SIZE_HEAT_RATE_CORRELATION = -0.5;

    private SyntheticStack() {}

    public static List<Unit> generate(long seed) {
        Random random = new Random(seed);
        List<Unit> units = new ArrayList<>();
        for (Fleet fleet : FLEETS) {
            for (int number = 1; number <= fleet.sizes().units(); number++) {
                units.add(draw(fleet, number, random));
            }
        }
        return List.copyOf(units);
    }

    private static Unit draw(Fleet fleet, int number, Random random) {
        // One unit from each slice of the sizes, so that every seed gives nearly the same total.
        double sizeRank = (number - random.nextDouble()) / fleet.sizes().units();
        double sizeScore = (sizeRank - 0.5) * StrictMath.sqrt(12);
        double ownPart = StrictMath.sqrt(1 - SIZE_HEAT_RATE_CORRELATION * SIZE_HEAT_RATE_CORRELATION);
        double heatRate =
                fleet.heatRates().atScore(SIZE_HEAT_RATE_CORRELATION * sizeScore + ownPart * random.nextGaussian());
        return new Unit(
                String.format(Locale.ROOT, "synthetic_%s_%03d", fleet.name(), number),
                fleet.technology(),
                Math.rint(10 * fleet.sizes().atRank(sizeRank)) / 10,
                Math.rint(100 * (heatRate * fleet.fuel().costPerMmbtu() + fleet.variableCostPerMwh())) / 100,
                Math.rint(1e4 * heatRate * fleet.fuel().co2PerMmbtu()) / 1e4);
    }
}
