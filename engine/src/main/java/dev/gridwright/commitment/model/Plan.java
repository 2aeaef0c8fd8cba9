package dev.gridwright.commitment.model;

/**
 * Total capacities, in the order of a case's lists.
 *
 * @param storeMw a store's own power, or else its MWh over its hours
 */
public record Plan(double[] fleetMw, double[] renewableMw, double[] storeMwh, double[] storeMw) {
    public Plan withFleets(double[] fleetMw) {
        return new Plan(fleetMw, renewableMw, storeMwh, storeMw);
    }
}
