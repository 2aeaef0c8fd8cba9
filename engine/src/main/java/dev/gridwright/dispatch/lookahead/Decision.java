package dev.gridwright.dispatch.lookahead;

/** What is kept of one lookahead: its first hour, and the commitments. It is reused from hour to hour. */
public record Decision(double[] outputMw, double[] commitmentMw, double[] chargeMw, double[] dischargeMw) {
    public static Decision forFleet(Fleet fleet) {
        int groups = fleet.groups().size();
        int stores = fleet.stores().size();
        return new Decision(new double[groups], new double[groups], new double[stores], new double[stores]);
    }

    /** What the ramp groups and stores give the grid together. The merit order covers the rest of the load. */
    public double netSupplyMw() {
        double supplyMw = 0;
        for (double mw : outputMw) {
            supplyMw += mw;
        }
        for (int store = 0; store < chargeMw.length; store++) {
            supplyMw += dischargeMw[store] - chargeMw[store];
        }
        return supplyMw;
    }
}
