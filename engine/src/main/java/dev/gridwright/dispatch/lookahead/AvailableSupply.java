package dev.gridwright.dispatch.lookahead;

import java.util.Arrays;

/** A supply curve less the units that are out. Its tiers and their prices stay, though a tier may have no width. */
public final class AvailableSupply {
    private final SupplyCurve installed;
    private final double[] blockMw;
    private final int[] tierOfBlock;
    private final double[] firmMwBelow;
    private int changes;

    AvailableSupply(SupplyCurve installed) {
        this.installed = installed;
        blockMw = new double[installed.blocks()];
        tierOfBlock = new int[installed.blocks()];
        firmMwBelow = new double[installed.tiers() + 1];
        Arrays.setAll(
                blockMw,
                block -> installed.block(block).variable()
                        ? 0
                        : installed.block(block).capacityMw());
        Arrays.setAll(firmMwBelow, installed::firmMwBelow);
        for (int tier = 0; tier < installed.tiers(); tier++) {
            Arrays.fill(tierOfBlock, installed.firstBlock(tier), installed.firstBlock(tier + 1), tier);
        }
    }

    void set(int block, double availableShare) {
        blockMw[block] = availableShare * installed.block(block).capacityMw();
        double mw = firmMwBelow[tierOfBlock[block]];
        for (int next = installed.firstBlock(tierOfBlock[block]); next < blockMw.length; next++) {
            mw += blockMw[next];
            firmMwBelow[tierOfBlock[next] + 1] = mw;
        }
        changes++;
    }

    /** The share of a block that runs when the curve, filled cheapest first, gives so much. */
    double usedShare(int block, double outputMw) {
        int tier = tierOfBlock[block];
        double wantedMw = outputMw - firmMwBelow[tier];
        return wantedMw <= 0 ? 0 : wantedMw >= firmMw(tier) ? 1 : wantedMw / firmMw(tier);
    }

    /** Counts the failures and repairs so far, so that a solver can tell when to read the curve again. */
    public int changes() {
        return changes;
    }

    /** 0 for a variable block. */
    public double blockMw(int block) {
        return blockMw[block];
    }

    public double firmMwBelow(int tier) {
        return firmMwBelow[tier];
    }

    public double firmMw(int tier) {
        return firmMwBelow[tier + 1] - firmMwBelow[tier];
    }

    public double totalMw() {
        return firmMwBelow[firmMwBelow.length - 1];
    }
}
