package dev.gridwright.system;

/** What producing one MWh costs, earns and emits. */
public record Offer(double marginalCostPerMwh, double creditPerMwh, Emissions emissionsPerMwh) {
    public static final Offer FREE = at(0);

    public Offer {
        Require.that(Double.isFinite(marginalCostPerMwh), "a marginal cost must be finite", marginalCostPerMwh);
        Require.nonNegative("a credit", creditPerMwh);
        Require.that(
                Double.isFinite(emissionsPerMwh.co2() + emissionsPerMwh.so2() + emissionsPerMwh.nox()),
                "emissions must be finite",
                emissionsPerMwh);
    }

    /** An offer without credit or emissions. */
    public static Offer at(double marginalCostPerMwh) {
        return new Offer(marginalCostPerMwh, 0, Emissions.NONE);
    }

    public double pricePerMwh(Policy policy) {
        return marginalCostPerMwh + policy.costOf(emissionsPerMwh) - creditPerMwh;
    }
}
