package dev.gridwright.dispatch.kernel;

import dev.gridwright.dispatch.lookahead.Store;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.system.Technology;

/** Checks a simplex answer against the lookahead's own equations, which the tableau only holds after many pivots. */
final class Residuals {
    /** The misses of the whole horizon together may reach this share of the system's size, or of its prices. */
    private static final double ROUND_OFF_SHARE = 1e-10;

    private final Ring ring;
    private final int horizon;
    private final int groups;
    private final Technology.Storage[] stores;
    private final double toleranceMw;
    private final double tolerancePerMwh;
    private final double[] value;
    private final double[] price;
    private final double[] balanceMw;
    private final double[] power;
    private double missMw;
    private double missPerMwh;

    Residuals(Window window, Ring ring, DualSimplex simplex) {
        this.ring = ring;
        horizon = window.horizonHours();
        groups = window.fleet().groups().size();
        stores = window.fleet().stores().stream().map(Store::plant).toArray(Technology.Storage[]::new);
        toleranceMw = ROUND_OFF_SHARE * Math.max(1, window.linkedSize());
        tolerancePerMwh = ROUND_OFF_SHARE * Math.max(1, window.fleet().penaltyPerMwh());
        value = simplex.value;
        price = simplex.price;
        balanceMw = new double[horizon];
        power = new double[horizon];
    }

    /** False for NaN too. */
    boolean areRoundOff() {
        missMw = 0;
        missPerMwh = 0;
        for (int k = 0; k < horizon; k++) {
            balanceMw[k] = value[ring.draw(k)];
            power[k] = price[ring.draw(k)];
        }
        for (int group = 0; group < groups; group++) {
            checkGroup(group);
        }
        for (int store = 0; store < stores.length; store++) {
            checkStore(store);
        }
        for (double mw : balanceMw) {
            missMw += Math.abs(mw);
        }
        return missMw <= toleranceMw && missPerMwh <= tolerancePerMwh;
    }

    /** At the simplex's prices, one more MW of output, with all that it moves, must cost 0. */
    private void checkGroup(int group) {
        double primal = 0;
        double dual = 0;
        double laterRise = 0;
        for (int k = horizon - 1; k >= 0; k--) {
            int output = ring.output(k, group);
            int rise = ring.rise(k, group);
            balanceMw[k] += value[output];
            primal += Math.abs(value[output] - value[ring.output(k - 1, group)] - value[rise]);
            dual += Math.abs(price[output] + price[rise] - laterRise - power[k]);
            laterRise = price[rise];
        }
        missMw += primal;
        missPerMwh += dual;
    }

    /** So must one more MW of charge or discharge. */
    private void checkStore(int store) {
        double storedPerMwh = stores[store].chargeEfficiency();
        double drawnPerMwh = 1 / stores[store].dischargeEfficiency();
        double primal = 0;
        double dual = 0;
        double energyValue = 0;
        for (int k = horizon - 1; k >= 0; k--) {
            int charge = ring.charge(k, store);
            int discharge = ring.discharge(k, store);
            int level = ring.level(k, store);
            balanceMw[k] += value[discharge] - value[charge];
            double gain = value[level] - value[ring.level(k - 1, store)];
            primal += Math.abs(gain - value[charge] * storedPerMwh + value[discharge] * drawnPerMwh);
            energyValue -= price[level];
            dual += Math.abs(price[charge] + power[k] - energyValue * storedPerMwh)
                    + Math.abs(price[discharge] - power[k] + energyValue * drawnPerMwh);
        }
        missMw += primal;
        missPerMwh += dual;
    }
}
