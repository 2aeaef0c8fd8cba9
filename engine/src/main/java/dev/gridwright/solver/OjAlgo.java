package dev.gridwright.solver;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo as we need it set up. */
final class OjAlgo {
    private static final Optimisation.Environment WITHOUT_PRESOLVE;

    static {
        // Otherwise it prints a notice about hardware profiles on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
        WITHOUT_PRESOLVE = Optimisation.newEnvironment();
        // Its presolvers can give wrong duals.
        WITHOUT_PRESOLVE.clearPresolvers();
    }

    private OjAlgo() {}

    static ExpressionsBasedModel newModel() {
        return WITHOUT_PRESOLVE.newModel();
    }
}
