package dev.gridwright.system.planning;

import dev.gridwright.solver.Terms;
import dev.gridwright.system.Technology;

/** How a store's level follows from its charging and discharging, both measured at the grid. */
public final class StorageBalance {
    private StorageBalance() {}

    /**
     * Adds to the terms one hour's rise in level, less what charging adds, plus what discharging takes. That must equal
     * the store's net inflow, which for most is 0.
     */
    public static <V, T extends Terms<V, T>> T of(
            T terms, Technology.Storage store, V levelBefore, V charge, V discharge, V level) {
        // In a cycle of one hour the levels cancel, and a row may hold a variable only once.
        T rise = level.equals(levelBefore) ? terms : terms.plus(1, level).plus(-1, levelBefore);
        return rise.plus(-store.chargeEfficiency(), charge).plus(1 / store.dischargeEfficiency(), discharge);
    }

    /** What is lost by charging and discharging in the same hour. */
    public static double burntMwh(Technology.Storage store, double chargeMw, double dischargeMw) {
        double cycledMwh = Math.min(chargeMw * store.chargeEfficiency(), dischargeMw / store.dischargeEfficiency());
        return cycledMwh * (1 / store.chargeEfficiency() - store.dischargeEfficiency());
    }
}
