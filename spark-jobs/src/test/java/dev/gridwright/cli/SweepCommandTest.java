package dev.gridwright.cli;

import static dev.gridwright.cli.Runs.column;
import static dev.gridwright.cli.Runs.json;
import static dev.gridwright.cli.Runs.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SweepCommandTest extends TinyScenarioTest {

    /** The first 100 MW of wind pay from $45.66 a MWh of gas, and the next 100 MW from $136.99. */
    @Test
    void searchesRunForTheProductOfListsAndRanges() {
        json(
                "sweep",
                scenario,
                "--vary",
                "technologies.gas.marginal_cost=30,100",
                "--vary",
                "policy.co2_price=0:100:100",
                "--out",
                out);
        Path table = out.resolve("sweep.parquet");
        assertThat(column(table, "policy.co2_price")).containsExactly(0, 100, 0, 100);
        assertThat(column(table, "capacity_wind")).containsExactly(new double[] {0, 100, 100, 200}, within(0.01));
    }

    @Test
    void aNightlyRepeatRedoesOnlyWhatChangedAndAFailureStopsNoOther() throws IOException {
        Path table = folder.resolve("scenarios.csv");
        Object[] sweep = {"sweep", scenario, "--table", table, "--run", "simulate", "--out", out, "--csv"};
        String heading = "scenario,technologies.gas.marginal_cost\n";
        Files.writeString(table, heading + "base,\n../../dear,70\n=cheap,10\ndropped,5\n");
        json(sweep);
        assertThat(out.resolve("scenarios").toFile().list()).hasSize(4).allMatch(name -> name.matches("[a-z0-9-]+"));
        assertThat(Files.readString(out.resolve("sweep.csv"))).doesNotContain("\n=cheap");

        Files.writeString(table, heading + "base,\n../../dear,oops\n=cheap,20\n");
        CommandResult second = CommandResult.of(sweep);
        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.err()).contains("../../dear", "scenarios.csv:3");
        assertThat(second.out()).contains("1 run, 1 unchanged, 1 failed");
        assertThat(column(out.resolve("sweep.parquet"), "operating_cost"))
                .containsExactly(new double[] {70 * 8760 * 50, Double.NaN, 70 * 8760 * 20}, within(1e-3));
        assertThat(out.resolve("scenarios").toFile().list()).hasSize(2);

        Files.writeString(table, heading + "../../dear,70\ndropped,5\n");
        assertThat(number(json(sweep), "timing.kept_scenarios")).isEqualTo(2);
    }

    @Test
    void theRepeatedCommandTakesItsOwnOptions() {
        JsonObject summary = json(
                "sweep",
                scenario,
                "--vary",
                "policy.co2_price=0,200",
                "--run",
                "grid",
                "--axis",
                "wind=0:200:100",
                "--out",
                out);
        assertThat(column(out.resolve("sweep.parquet"), "capacity_wind")).containsExactly(100, 200);
        assertThat(number(summary, "capacity.wind")).isEqualTo(100);
        assertThat(number(summary, "evaluations")).isEqualTo(2 * (3 + 1));
    }

    @Test
    void aTableInAGuessedCodePageIsPointedOut() throws IOException {
        Path table = Files.write(
                folder.resolve("scenarios.csv"), "scenario,seed\nŁódź,2\n".getBytes(Charset.forName("windows-1250")));

        CommandResult sweep = CommandResult.of("sweep", scenario, "--table", table, "--run", "simulate", "--out", out);

        assertThat(sweep.err()).contains("scenarios.csv:2", "read as Windows-1252");
    }

    @Test
    void aCapacityCreditIsNoTechnology() {
        JsonObject summary = Runs.json(
                "sweep",
                scenario,
                "--run",
                "simulate",
                "--vary",
                "technologies.gas.capacity=70",
                "--capacity-credit",
                "wind",
                "--out",
                out);
        assertThat(summary.getAsJsonObject("capacity").keySet()).containsExactly("wind", "gas");
    }
}
