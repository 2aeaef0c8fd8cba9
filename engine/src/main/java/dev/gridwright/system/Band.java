package dev.gridwright.system;

/** One step of an offer stack. Its size is a share, so that the stack scales with its technology's capacity. */
public record Band(double capacityShare, Offer offer) {
    public Band {
        Require.nonNegative("a band's share of capacity", capacityShare);
    }
}
