package dev.gridwright.commitment;

/**
 * A year of one plant at the model's prices, in dollars: a unit, or all of what has no units.
 *
 * @param number from 1 within its technology
 * @param capacity MW, or MWh for a store
 * @param energyRevenue for a store, less what it pays to charge
 * @param runningCost with the prices on emissions and less any credit
 * @param allowanceCost its emissions at the price of the cap
 */
public record Profit(
        String technology,
        int number,
        double capacity,
        double newCapacity,
        double generationMwh,
        double starts,
        double energyRevenue,
        double reserveRevenue,
        double runningCost,
        double startCost,
        double allowanceCost,
        double investmentCost) {
    public double profit() {
        return energyRevenue + reserveRevenue - runningCost - startCost - allowanceCost - investmentCost;
    }
}
