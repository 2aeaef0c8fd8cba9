package dev.gridwright.dispatch.lookahead;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Blocks from the cheapest up. Blocks at one price form a tier, and share its output pro rata. */
public final class SupplyCurve {
    private final Block[] blocks;
    private final Block[] variableBlocks;
    private final int[] firstBlock;
    private final double[] pricePerMwh;
    private final double[] firmMwBelow;
    private final int[] variablesBelow;

    SupplyCurve(List<Block> unsorted) {
        blocks = unsorted.stream()
                .sorted(Comparator.comparingDouble(Block::pricePerMwh))
                .toArray(Block[]::new);
        pricePerMwh = List.of(blocks).stream()
                .mapToDouble(Block::pricePerMwh)
                .distinct()
                .toArray();
        firstBlock = new int[tiers() + 1];
        firmMwBelow = new double[tiers() + 1];
        variablesBelow = new int[tiers() + 1];
        List<Block> variables = new ArrayList<>();
        int next = 0;
        double firmMw = 0;
        for (int tier = 0; tier < tiers(); tier++) {
            for (; next < blocks.length && blocks[next].pricePerMwh() == pricePerMwh[tier]; next++) {
                if (blocks[next].variable()) {
                    variables.add(blocks[next]);
                } else {
                    firmMw += blocks[next].capacityMw();
                }
            }
            firstBlock[tier + 1] = next;
            firmMwBelow[tier + 1] = firmMw;
            variablesBelow[tier + 1] = variables.size();
        }
        variableBlocks = variables.toArray(Block[]::new);
    }

    public int tiers() {
        return pricePerMwh.length;
    }

    public double pricePerMwh(int tier) {
        return pricePerMwh[tier];
    }

    /** The capacity of the cheaper tiers, but for their variable blocks. {@code tiers()} gives that of all. */
    public double firmMwBelow(int tier) {
        return firmMwBelow[tier];
    }

    public double firmMw(int tier) {
        return firmMwBelow[tier + 1] - firmMwBelow[tier];
    }

    int variablesBelow(int tier) {
        return variablesBelow[tier];
    }

    public int variables() {
        return variableBlocks.length;
    }

    public Block variable(int index) {
        return variableBlocks[index];
    }

    public int blocks() {
        return blocks.length;
    }

    public Block block(int index) {
        return blocks[index];
    }

    /** A tier's blocks lie from its first block up to the next tier's. */
    public int firstBlock(int tier) {
        return firstBlock[tier];
    }
}
