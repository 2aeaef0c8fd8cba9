package dev.gridwright.system;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of plant, with its installed capacity. Start from its {@code of}, and change what differs. */
public sealed interface Technology {
    String name();

    /** In MW, or in MWh for a store. */
    double capacity();

    /** Null if the capacity is given, not chosen. */
    @Nullable
    Investment investment();

    Technology withCapacity(double capacity);

    Technology withInvestment(@Nullable Investment investment);

    /** Its bands. Variable plant is one band, and a store has none. */
    default List<Band> offers() {
        return this instanceof Dispatchable plant
                ? plant.bands()
                : this instanceof Variable plant ? List.of(new Band(1, plant.offer())) : List.of();
    }

    default String capacityUnit() {
        return this instanceof Storage ? "MWh" : "MW";
    }

    /** Wind or solar: runs up to its capacity times the profile that bears its name, and curtails for free. */
    record Variable(String name, double capacity, @Nullable Investment investment, Offer offer) implements Technology {
        public Variable {
            Require.nonNegative("the capacity of " + name, capacity);
        }

        public static Variable of(String name, double capacityMw, Offer offer) {
            return new Variable(name, capacityMw, null, offer);
        }

        @Override
        public Variable withCapacity(double other) {
            return new Variable(name, other, investment, offer);
        }

        @Override
        public Variable withInvestment(@Nullable Investment other) {
            return new Variable(name, capacity, other, offer);
        }
    }

    /** A store that takes {@code hours} to fill or to empty. Its power and its costs are measured at the grid. */
    record Storage(
            String name,
            double capacity,
            @Nullable Investment investment,
            double hours,
            double chargeEfficiency,
            double dischargeEfficiency,
            double chargeCostPerMwh,
            double dischargeCostPerMwh)
            implements Technology {
        public Storage {
            Require.nonNegative("the capacity of " + name, capacity);
            Require.positive("the hours of " + name, hours);
            for (double efficiency : new double[] {chargeEfficiency, dischargeEfficiency}) {
                Require.that(efficiency > 0 && efficiency <= 1, "an efficiency must be in (0, 1]", efficiency);
            }
            Require.nonNegative("the charge cost of " + name, chargeCostPerMwh);
            Require.nonNegative("the discharge cost of " + name, dischargeCostPerMwh);
        }

        /** Without losses, costs or an investment. */
        public static Storage of(String name, double capacityMwh, double hours) {
            return new Storage(name, capacityMwh, null, hours, 1, 1, 0, 0);
        }

        /** (20) */
        public double maxChargeMw() {
            return capacity / (hours * chargeEfficiency);
        }

        /** (19) */
        public double maxDischargeMw() {
            return capacity * dischargeEfficiency / hours;
        }

        @Override
        public Storage withCapacity(double other) {
            return sized(other, investment);
        }

        @Override
        public Storage withInvestment(@Nullable Investment other) {
            return sized(capacity, other);
        }

        public Storage withEfficiencies(double charge, double discharge) {
            return new Storage(
                    name, capacity, investment, hours, charge, discharge, chargeCostPerMwh, dischargeCostPerMwh);
        }

        public Storage withCostsPerMwh(double charge, double discharge) {
            return new Storage(
                    name, capacity, investment, hours, chargeEfficiency, dischargeEfficiency, charge, discharge);
        }

        private Storage sized(double mwh, @Nullable Investment terms) {
            return new Storage(
                    name,
                    mwh,
                    terms,
                    hours,
                    chargeEfficiency,
                    dischargeEfficiency,
                    chargeCostPerMwh,
                    dischargeCostPerMwh);
        }
    }

    /** A plant that runs on request, with bands whose shares add up to 1. */
    record Dispatchable(
            String name, double capacity, @Nullable Investment investment, Speed speed, Ramp ramp, List<Band> bands)
            implements Technology {
        public Dispatchable {
            Require.nonNegative("the capacity of " + name, capacity);
            bands = List.copyOf(bands);
            double shares = bands.stream().mapToDouble(Band::capacityShare).sum();
            Require.that(Math.abs(shares - 1) < 1e-9, "the band shares of " + name + " must add up to 1", shares);
        }

        /** Fast, of one band, and without ramp limits or an investment. */
        public static Dispatchable of(String name, double capacityMw, Offer offer) {
            return new Dispatchable(name, capacityMw, null, Speed.FAST, Ramp.UNLIMITED, List.of(new Band(1, offer)));
        }

        /** Whether what it can give in one hour depends on what was decided in another. */
        public boolean tiesHours() {
            return speed == Speed.SLOW || ramp.limits();
        }

        @Override
        public Dispatchable withCapacity(double other) {
            return new Dispatchable(name, other, investment, speed, ramp, bands);
        }

        @Override
        public Dispatchable withInvestment(@Nullable Investment other) {
            return new Dispatchable(name, capacity, other, speed, ramp, bands);
        }

        public Dispatchable withSpeed(Speed other) {
            return new Dispatchable(name, capacity, investment, other, ramp, bands);
        }

        public Dispatchable withRamp(Ramp other) {
            return new Dispatchable(name, capacity, investment, speed, other, bands);
        }

        public Dispatchable withBands(List<Band> others) {
            return new Dispatchable(name, capacity, investment, speed, ramp, others);
        }
    }

    enum Speed {
        /** Committed a notice period ahead. */
        SLOW,
        /** Decided in the hour. */
        FAST
    }
}
