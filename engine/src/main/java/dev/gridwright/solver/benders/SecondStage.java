package dev.gridwright.solver.benders;

import java.util.List;
import java.util.function.Function;

/** The blocks, which can be operated under every plan. */
public interface SecondStage {
    int blocks();

    /** For each block, its responses in the order of the prices. */
    List<List<Response>> respond(double[] plan, double... prices);

    /** One block without a surplus, for a first stage whose penalty is 0. */
    static SecondStage inOnePiece(Function<double[], Response> block) {
        return new SecondStage() {
            @Override
            public int blocks() {
                return 1;
            }

            @Override
            public List<List<Response>> respond(double[] plan, double... prices) {
                return List.of(List.of(block.apply(plan)));
            }
        };
    }
}
