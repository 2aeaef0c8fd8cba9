package dev.gridwright.system;

/** The price of emitting a tonne of each pollutant. */
public record Policy(double co2PricePerTonne, double so2PricePerTonne, double noxPricePerTonne) {
    public static final Policy NONE = new Policy(0, 0, 0);

    public Policy {
        double sum = co2PricePerTonne + so2PricePerTonne + noxPricePerTonne;
        Require.that(Double.isFinite(sum), "the prices of emissions must be finite", sum);
    }

    public double costOf(Emissions tonnes) {
        return tonnes.co2() * co2PricePerTonne + tonnes.so2() * so2PricePerTonne + tonnes.nox() * noxPricePerTonne;
    }
}
