package dev.gridwright.dispatch;

import dev.gridwright.dispatch.lookahead.Decision;
import dev.gridwright.dispatch.lookahead.ResidualSupply;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.system.Technology;

/** Takes out of a decision what a solver may leave in at no cost: round-off, and needless cycling of a store. */
final class DecisionCleaner {
    private static final double ROUND_OFF_SHARE = 1e-12;

    private final Window window;
    private final ResidualSupply residual;
    private final double roundOffMw;

    DecisionCleaner(Window window) {
        this.window = window;
        residual = new ResidualSupply(window);
        roundOffMw = ROUND_OFF_SHARE * window.linkedSize();
    }

    void clean(Decision decision) {
        for (int store = 0; store < decision.chargeMw().length; store++) {
            if (decision.chargeMw()[store] > 0 && decision.dischargeMw()[store] > 0) {
                cancelCycling(decision, store);
            }
        }
        zeroRoundOff(decision.outputMw());
        zeroRoundOff(decision.chargeMw());
        zeroRoundOff(decision.dischargeMw());
    }

    /** While energy is free, burning it in a store ties with curtailing it. Only a forced surplus should be burnt. */
    private void cancelCycling(Decision decision, int store) {
        Technology.Storage plant = window.fleet().stores().get(store).plant();
        double cycledMwh = Math.min(
                decision.chargeMw()[store] * plant.chargeEfficiency(),
                decision.dischargeMw()[store] / plant.dischargeEfficiency());
        double burntPerMwh = 1 / plant.chargeEfficiency() - plant.dischargeEfficiency();
        double curtailableMw = Math.max(0, -decision.netSupplyMw() - residual.startMw(1, 0));
        if (cycledMwh * burntPerMwh > curtailableMw) {
            cycledMwh = curtailableMw / burntPerMwh;
        }
        decision.chargeMw()[store] -= cycledMwh / plant.chargeEfficiency();
        decision.dischargeMw()[store] -= cycledMwh * plant.dischargeEfficiency();
    }

    private void zeroRoundOff(double[] mw) {
        for (int index = 0; index < mw.length; index++) {
            if (Math.abs(mw[index]) < roundOffMw) {
                mw[index] = 0;
            }
        }
    }
}
