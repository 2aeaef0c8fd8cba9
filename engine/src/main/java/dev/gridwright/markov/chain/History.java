package dev.gridwright.markov.chain;

import java.util.List;

/** A series of net demand by period, with the chains that were estimated from it, and each period's state in them. */
public record History(List<Season> seasons, int[] seasonOfDay, double[] demandMw, int[] states) {}
