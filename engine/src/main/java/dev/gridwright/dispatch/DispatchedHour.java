package dev.gridwright.dispatch;

/**
 * One hour as it was carried out. The arrays follow the system's order of technologies, and hold 0 where a figure does
 * not apply.
 *
 * @param row the hour's row in the series
 * @param outputMw for a store, its discharge
 * @param levelMwh a store's level after the hour
 * @param ceilingMw the most that a slow technology was committed to give
 */
public record DispatchedHour(
        int row,
        double loadMw,
        double unservedMw,
        double dumpedMw,
        double pricePerMwh,
        double[] outputMw,
        double[] curtailedMw,
        double[] chargeMw,
        double[] levelMwh,
        double[] ceilingMw) {}
