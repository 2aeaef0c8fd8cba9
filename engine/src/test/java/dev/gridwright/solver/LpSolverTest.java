package dev.gridwright.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Load of 100 MW; coal at $20 and 1 t; gas at $50 and 0.5 t. */
class LpSolverTest {
    private final LinearProgram program = new LinearProgram();
    private final Variable coal = program.addVariable();
    private final Variable gas = program.addVariable();
    private final Row balance = program.addRow().plus(1, coal).plus(1, gas);
    private final Row carbon = program.addRow().plus(1, coal).plus(0.5, gas);
    private final Row gasAlone = program.addRow().plus(1, gas);

    private LpSolver open(String name) {
        coal.costs(20);
        gas.costs(50);
        balance.equalTo(100);
        return name.equals("highs") ? LpSolver.highs(program) : LpSolver.ojAlgo(program);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void dualsAreTheRiseInCostAndFollowEachChange(String name) {
        try (LpSolver solver = open(name)) {
            carbon.within(Double.NEGATIVE_INFINITY, 75);
            Solution capped = solver.solve();
            assertThat(capped.value(coal)).isCloseTo(50, within(1e-9));
            // A tonne more swaps 2 MW of gas for coal. A MW more takes 2 MW of gas, less 1 MW of coal.
            assertThat(capped.dual(carbon)).isCloseTo(2 * (20 - 50), within(1e-9));
            assertThat(capped.dual(balance)).isCloseTo(2 * 50 - 20, within(1e-9));

            carbon.free();
            gasAlone.within(10, Double.POSITIVE_INFINITY);
            gas.costs(60);
            Solution mustRun = solver.solve();
            assertThat(mustRun.value(coal)).isCloseTo(90, within(1e-9));
            assertThat(mustRun.dual(gasAlone)).isCloseTo(60 - 20, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "ojalgo"})
    void anInfeasibleProgramIsAnError(String name) {
        try (LpSolver solver = open(name)) {
            carbon.within(0, 49);
            assertThatExceptionOfType(SolverException.class).isThrownBy(solver::solve);
        }
    }
}
