package dev.gridwright.solver.benders;

import java.util.List;

/** The blocks, which can be operated under every plan. */
public interface SecondStage {
    int blocks();

    /** For each block, its responses in the order of the prices. */
    List<List<Response>> respond(double[] plan, double... prices);
}
