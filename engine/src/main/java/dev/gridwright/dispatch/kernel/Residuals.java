package dev.gridwright.dispatch.kernel;

import dev.gridwright.dispatch.lookahead.Store;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.system.Technology;

/** Checks a simplex answer against the lookahead's own equations, which the tableau only holds after many pivots. */
final class Residuals {
    /** The misses of the whole horizon together may reach this share of the system's size, or of its prices. */
    private static final double ROUND_OFF_SHARE = 1e-10;

    private final Ring ring;
    private final DualSimplex simplex;
    private final int horizon;
    private final int groups;
    private final Technology.Storage[] stores;
    private final double toleranceMw;
    private final double tolerancePerMwh;
    private final double[] energyValue;

    Residuals(Window window, Ring ring, DualSimplex simplex) {
        this.ring = ring;
        this.simplex = simplex;
        horizon = window.horizonHours();
        groups = window.fleet().groups().size();
        stores = window.fleet().stores().stream().map(Store::plant).toArray(Technology.Storage[]::new);
        toleranceMw = ROUND_OFF_SHARE * Math.max(1, window.linkedSize());
        tolerancePerMwh = ROUND_OFF_SHARE * Math.max(1, window.fleet().penaltyPerMwh());
        energyValue = new double[stores.length];
    }

    /** False for NaN too. */
    boolean areRoundOff() {
        return primalMissMw() <= toleranceMw && dualMissPerMwh() <= tolerancePerMwh;
    }

    private double primalMissMw() {
        double miss = 0;
        for (int k = 0; k < horizon; k++) {
            double balance = simplex.value(ring.draw(k));
            for (int group = 0; group < groups; group++) {
                double output = simplex.value(ring.output(k, group));
                balance += output;
                miss += Math.abs(
                        output - simplex.value(ring.output(k - 1, group)) - simplex.value(ring.rise(k, group)));
            }
            for (int store = 0; store < stores.length; store++) {
                double charge = simplex.value(ring.charge(k, store));
                double discharge = simplex.value(ring.discharge(k, store));
                double gain = simplex.value(ring.level(k, store)) - simplex.value(ring.level(k - 1, store));
                balance += discharge - charge;
                miss += Math.abs(gain
                        - charge * stores[store].chargeEfficiency()
                        + discharge / stores[store].dischargeEfficiency());
            }
            miss += Math.abs(balance);
        }
        return miss;
    }

    /** At the simplex's prices, one more MW of output, charge or discharge, with all that it moves, must cost 0. */
    private double dualMissPerMwh() {
        double miss = 0;
        for (int k = horizon - 1; k >= 0; k--) {
            boolean last = k == horizon - 1;
            double power = simplex.price(ring.draw(k));
            for (int group = 0; group < groups; group++) {
                double ramps = simplex.price(ring.rise(k, group)) - (last ? 0 : simplex.price(ring.rise(k + 1, group)));
                miss += Math.abs(simplex.price(ring.output(k, group)) + ramps - power);
            }
            for (int store = 0; store < stores.length; store++) {
                double energy = (last ? 0 : energyValue[store]) - simplex.price(ring.level(k, store));
                energyValue[store] = energy;
                miss += Math.abs(
                        simplex.price(ring.charge(k, store)) + power - energy * stores[store].chargeEfficiency());
                miss += Math.abs(
                        simplex.price(ring.discharge(k, store)) - power + energy / stores[store].dischargeEfficiency());
            }
        }
        return miss;
    }
}
