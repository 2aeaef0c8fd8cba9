package dev.gridwright.markov.chain;

/** A part of the year with its own chain, as in the paper's footnote 1. Each is run as if it went on for ever. */
public record Season(String name, double shareOfYear, Chain chain) {
    public static final String WHOLE_YEAR = "year";
}
