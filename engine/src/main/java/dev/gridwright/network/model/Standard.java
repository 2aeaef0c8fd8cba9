package dev.gridwright.network.model;

import dev.gridwright.system.Require;

/** The renewable standard of (16). A MWh by which the year falls short of it costs the penalty. */
public record Standard(double share, double shortfallCostPerMwh, Basis basis) {
    public enum Basis {
        /** The paper's: renewable output over all output, so what storage loses counts as renewable. */
        GENERATED,
        /** Renewable output, less all that is lost or dumped, over the load served. */
        DELIVERED
    }

    public Standard {
        Require.that(share >= 0 && share <= 1, "a renewable share must be from 0 to 1", share);
        Require.nonNegative("a shortfall cost", shortfallCostPerMwh);
    }

    /** The most that a certificate can be worth. */
    public double highestPrice() {
        return share > 0 ? shortfallCostPerMwh : 0;
    }

    /** What a MWh of output adds to the surplus over the standard. */
    public double surplusOfOutput(boolean renewable) {
        return (renewable ? 1 : 0) - share;
    }

    /** What a MWh adds that is generated and reaches no load. */
    public double surplusOfLoss() {
        return basis == Basis.DELIVERED ? share - 1 : 0;
    }
}
