package dev.gridwright.system;

/** Tonnes of each pollutant: per MWh in an offer, and in all in a result. */
public record Emissions(double co2, double so2, double nox) {
    public static final Emissions NONE = new Emissions(0, 0, 0);

    public Emissions plus(Emissions rate, double energyMwh) {
        return new Emissions(co2 + rate.co2 * energyMwh, so2 + rate.so2 * energyMwh, nox + rate.nox * energyMwh);
    }
}
