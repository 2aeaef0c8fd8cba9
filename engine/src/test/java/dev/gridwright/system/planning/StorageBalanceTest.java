package dev.gridwright.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.system.Technology;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StorageBalanceTest {
    /** In a cycle of any length, one hour included, all that comes out went in and passed both efficiencies. */
    @Test
    void aCycleReturnsTheRoundTripsShare() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int hours = 1 + trial % 4;
            double in = random.nextDouble(0.3, 1);
            double out = random.nextDouble(0.3, 1);
            Technology.Storage store = Technology.Storage.of("store", 0, 1).withEfficiencies(in, out);
            LinearProgram program = new LinearProgram();
            Variable first = program.addVariable();
            Variable before = first;
            Variable delivered = first;
            for (int hour = 0; hour < hours; hour++) {
                Variable level = hour == hours - 1 ? first : program.addVariable();
                Variable charge = program.addVariable();
                delivered = program.addVariable();
                charge.equalTo(10);
                delivered.atMost(hour == hours - 1 ? 1000 : 0);
                StorageBalance.of(program.addRow(), store, before, charge, delivered, level)
                        .equalTo(0);
                before = level;
            }
            try (LpSolver solver = LpSolver.best(program)) {
                assertThat(solver.solve().value(delivered)).isCloseTo(hours * 10 * in * out, within(1e-7));
            }
        }
    }

    @Test
    void onlyWhatGoesInAndOutInOneHourIsBurnt() {
        Technology.Storage store = Technology.Storage.of("store", 0, 1).withEfficiencies(0.8, 0.5);
        // Delivering 4 MWh takes 4 / 0.5 / 0.8 = 10 of the 25 that are drawn. The other 15 are stored.
        assertThat(StorageBalance.burntMwh(store, 25, 4)).isCloseTo(10 - 4, within(1e-12));
        assertThat(StorageBalance.burntMwh(store, 25, 0)).isZero();
    }
}
