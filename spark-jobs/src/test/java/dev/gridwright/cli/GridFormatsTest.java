package dev.gridwright.cli;

import static dev.gridwright.cli.Runs.column;
import static dev.gridwright.cli.Runs.json;
import static dev.gridwright.cli.Runs.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.gridwright.SharedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MATPOWER cases and RTS-GMLC, through {@code import} and {@code network}. */
class GridFormatsTest {
    /** Bus 3 is isolated, and the third branch and generator are out of service. The second branch shifts by 1 degree. */
    private static final String CASE = """
            function mpc = tiny
            mpc.baseMVA = 100;
            mpc.bus = [1 3 0 0 0; 2, 1, 90, 0, 10 % a shunt of 10 MW
                3 4 999 0 0];
            mpc.gen = [
                1 0 0 0 0 1 100 1 200 0;
                2 0 0 0 0 1 100 1 ...
                    50 20;
                2 0 0 0 0 1 100 0 500 0;
            ];
            mpc.branch = [
                1 2 0 0.1 0 0 0 0 0 0 1;
                1 2 0 0.1 0 0 0 0 0 1 1;
                1 2 0 0.0 0 0 0 0 0 0 0;
            ];
            mpc.gencost = [
                1 0 0 3 0 0 50 500 200 3500;
                2 0 0 2 40 7 0 0 0 0;
                2 0 0 2 0 0 0 0 0 0;
            ];
            mpc.bus_name = {'a;b'; 'c'};
            """;

    @TempDir
    Path folder;

    private JsonObject solve(Path matpower, String susceptance) {
        CommandResult imported = CommandResult.of("import", matpower, "--out", folder.resolve("in"));
        assertThat(imported.exitCode()).as(imported.err()).isZero();
        return json(
                "network",
                folder.resolve("in/scenario.yaml"),
                "--set",
                "network.susceptance=" + susceptance,
                "--out",
                folder.resolve("run"));
    }

    @ParameterizedTest
    @CsvSource({
        "pglib-opf/pglib_opf_case5_pjm.m, impedance, 17480, 0.5",
        "pglib-opf/api/pglib_opf_case5_pjm__api.m, impedance, 78025, 0.5",
        "pglib-opf/pglib_opf_case118_ieee.m, impedance, 93101, 0.5",
        "pglib-opf/api/pglib_opf_case118_ieee__api.m, impedance, 231292, 0.5",
        "pglib-opf/pglib_opf_case24_ieee_rts.m, impedance, 61001, 1",
        "rts-gmlc/RTS_GMLC.m, reactance, 225806.07, 0.01"
    })
    void publishedCostsAreMet(String file, String susceptance, double costPerHour, double tolerance) {
        JsonObject summary = solve(SharedFiles.require("data/" + file), susceptance);
        assertThat(number(summary, "cost_per_hour")).isCloseTo(costPerHour, within(tolerance));
        assertThat(number(summary, "investment_cost")).isZero();
    }

    @Test
    void statusShuntsMinimumsShiftsAndBothKindsOfCostAreRead() throws IOException {
        JsonObject summary = solve(Files.writeString(folder.resolve("tiny.m"), CASE), "reactance");
        // The dear unit gives its least, 20 MW. The other gives 50 at 10 $/MWh, and 30 at 20.
        assertThat(number(summary, "cost_per_hour")).isCloseTo(7 + 20 * 40 + 50 * 10 + 30 * 20, within(1e-6));
        double heldBackMw = 100 * Math.toRadians(1) / 0.1;
        assertThat(column(folder.resolve("run/lines.parquet"), "mean_flow_mw"))
                .containsExactly(new double[] {40 + heldBackMw / 2, 40 - heldBackMw / 2}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0 0 0 0 0 0 0 0;  | 0.0 0 0 0 0 0 0 1;  | m:14 (mpc.branch, row 3) | The reactance is 0
            1 0 0 0 0 1 100 1   | 9 0 0 0 0 1 100 1   | m:6 (mpc.gen, row 1)     | There is no bus
            200 3500            | 200 600             | mpc.gencost, row 1          | convex
            baseMVA = 100       | baseMVA = 50/3      | m:2                      | is not a number
            mpc.bus_name        | mpc.bus(:, 3)       | m:21                     | savecase
            """)
    void aBadCaseIsRefusedWithItsRow(String good, String bad, String place, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.m"), CASE.replace(good, bad));
        CommandResult result = CommandResult.of("import", file, "--out", folder.resolve("in"));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(place, words);
        assertThat(folder.resolve("in")).doesNotExist();
    }

    @Test
    void rtsGmlcKeepsItsGrid() {
        CommandResult imported =
                CommandResult.of("import", SharedFiles.require("data/rts-gmlc"), "--network", "--out", folder);
        assertThat(imported.exitCode()).as(imported.err()).isZero();
        // 120 branches and a DC link. Each of the three areas peaks at 2,850 MW.
        assertThat(imported.out().replaceAll(" +", " "))
                .contains("Buses 73", "Existing lines 121", "may be built 120", "loads, MW 8,550", "series 8,784");
    }
}
