package dev.gridwright.network.solve;

import dev.gridwright.network.model.Formulation;
import dev.gridwright.network.model.Network;

/** How the model is solved. */
public enum Method {
    /** The single program where it is small or has (13) and (14), and else Benders. */
    AUTO,
    BENDERS,
    MILP;

    /** Assets and buses, times hours. Below this, one program is solved before Spark has started. */
    private static final int SMALL = 1500;

    private static final int SMALL_IF_RELAXED = 10_000;

    public Method chosenFor(Network network, int days, Formulation formulation) {
        if (this != AUTO) {
            return this;
        }
        long perHour = (long) network.buses().size()
                + network.lines().size()
                + network.generators().size()
                + network.stores().size();
        boolean small =
                perHour * days * network.weather().hoursPerDay() <= (formulation.relaxed() ? SMALL_IF_RELAXED : SMALL);
        return small || formulation.chargeOrDischarge() ? MILP : BENDERS;
    }
}
