package dev.gridwright.cli;

import static dev.gridwright.cli.Runs.column;
import static dev.gridwright.cli.Runs.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkovCommandTest {
    /** Above its baseload, each day has 12 hours of 0 MW and 12 of 100 MW. In that time, ccgt moves by 30%. */
    private static final String SWING = """
            series: days.csv
            load: load
            technologies:
              wind: {kind: variable, profile: wind, capacity: 20}
              base: {kind: slow, capacity: 40, marginal_cost: 5}
              ccgt:
                {kind: slow, marginal_cost: 30, co2: 0.5, ramp_up: 0.025, ramp_down: 0.025,
                 invest: {yearly_cost: 100000, unit_size: 100, max: 100}}
              peaker: {kind: fast, marginal_cost: 50, invest: {yearly_cost: 60000, unit_size: 100, max: 200}}
            markov: {baseload: base, periods: 2, states: 1, level_size: 10}
            """;

    /** A flat 100 MW, which after two years stays or doubles. */
    private static final String GROWTH = """
            interest_rate: 0.25
            unserved_cost: 60
            technologies:
              gas: {kind: fast, fuel_cost: 4, heat_rate: 10, variable_cost: 10,
                    invest: {yearly_cost: 20000, unit_size: 50, max: 300}}
            markov:
              chain: {net_demand: 100, transitions: 1}
              tree:
                stage_years: 1
                nodes:
                  now: {fuel_price: 4}
                  soon: {parent: now}
                  flat: {parent: soon, probability: 0.5}
                  boom: {parent: soon, load_scale: 2, fuel_price: 3}
            """;

    private static final double BASE_COST = 40 * 8760 * 5;

    @TempDir
    Path folder;

    @BeforeEach
    void writeScenarios() throws IOException {
        Files.writeString(
                folder.resolve("days.csv"), "load,wind\n" + ("50,0.5\n".repeat(12) + "150,0.5\n".repeat(12)).repeat(3));
        Files.writeString(folder.resolve("swing.yaml"), SWING);
        Files.writeString(folder.resolve("growth.yaml"), GROWTH);
    }

    private Object[] command(String scenario, Object... more) {
        Stream<Object> start = Stream.of("markov", folder.resolve(scenario + ".yaml"), "--out", folder.resolve("run"));
        return Stream.concat(start, Stream.of(more)).toArray();
    }

    @Test
    void theScreeningCurveBuildsPlantThatCannotFollowTheLoad() {
        JsonObject summary = Runs.json(command("swing", "--compare"));

        // Blind to ramps, ccgt costs 100,000 + 4,380 x 30 a MW, and the peaker 60,000 + 4,380 x 50.
        assertThat(number(summary, "comparison.screening.capacity.ccgt")).isEqualTo(100);
        assertThat(number(summary, "comparison.screening.predicted_cost"))
                .isCloseTo(BASE_COST + 23_140_000, within(1.0));
        // In fact it can fall only to 70 MW.
        for (String key : new String[] {"expected.total_cost", "simulated.total_cost.mean", "series.total_cost"}) {
            assertThat(number(summary, "comparison.screening." + key))
                    .isCloseTo(BASE_COST + 10_000_000 + 4380 * (100 + 70) * 30, within(1.0));
            assertThat(number(summary, "comparison.markov." + key)).isCloseTo(BASE_COST + 27_900_000, within(1.0));
        }
        assertThat(number(summary, "comparison.saving.mean")).isCloseTo(32_338_000 - 27_900_000, within(1.0));
        assertThat(number(summary, "capacity.peaker")).isEqualTo(100);
        assertThat(number(summary, "generation.wind")).isEqualTo(10 * 8760);
        assertThat(number(summary, "gap")).isLessThan(1e-9);
        assertThat(CommandResult.of(command("swing", "--compare")).out())
                .contains("proven optimal", "saves 4,438,000 $ a year", "unchanged");
    }

    @Test
    void theMipFindsThePolicyTooAndItsFileGoesWithItsRun() {
        String[] dearPeaker = {"--set", "technologies.peaker.marginal_cost=90"};
        JsonObject summary = Runs.json(
                command("swing", dearPeaker[0], dearPeaker[1], "--set", "markov.method=milp", "--write-model"));

        assertThat(number(summary, "lower_bound")).isCloseTo(BASE_COST + 32_338_000, within(1.0));
        assertThat(number(summary, "dumped_mwh")).isCloseTo(70 * 4380, within(1e-3));
        assertThat(number(summary, "emissions_tonnes.co2")).isCloseTo(170 * 4380 * 0.5, within(1e-3));
        assertThat(column(folder.resolve("run/policy.parquet"), "target_mw")).containsExactly(100, 70);
        assertThat(folder.resolve("run/model.mps")).content().contains("ENDATA");

        assertThat(number(Runs.json(command("swing", dearPeaker[0], dearPeaker[1])), "total_cost"))
                .isEqualTo(number(summary, "total_cost"));
        assertThat(folder.resolve("run/model.mps")).doesNotExist();
    }

    @Test
    void aTreeIsDiscountedAndItsOrdersServeTheNextStage() {
        JsonObject summary = Runs.json(command("growth", "--compare", "--master", "local[2]"));

        // A MW for the boom costs 20,000, and half of the time saves 8,760 x (60 - 40).
        double soon = 100 * (20_000 + 8760 * 50);
        double later = 200 * 20_000 + 0.5 * 8760 * (100 * 50 + 200 * 40);
        assertThat(number(summary, "present_cost")).isCloseTo(0.8 * soon + 0.64 * later, within(1.0));
        assertThat(number(summary, "total_cost")).isCloseTo((0.8 * soon + 0.64 * later) / 1.44, within(1.0));
        assertThat(column(folder.resolve("run/nodes.parquet"), "ordered_gas")).containsExactly(100, 100, 0, 0);
        assertThat(column(folder.resolve("run/nodes.parquet"), "capacity_gas")).containsExactly(0, 100, 200, 200);
        // The average future needs 150 MW. Its first order is right, and its second is 50 MW short.
        assertThat(number(summary, "comparison.average.revised.extra_cost")).isCloseTo(0, within(1e-3));
        assertThat(number(summary, "comparison.average.followed.extra_cost"))
                .isCloseTo(0.64 / 1.44 * 50 * (0.5 * 8760 * 20 - 20_000), within(1.0));
    }

    @Test
    void aSweepAndADryRunAndACheckTakeTheScenario() {
        Path scenario = folder.resolve("swing.yaml");
        CommandResult swept = CommandResult.of(
                "sweep",
                scenario,
                "--run",
                "markov",
                "--vary",
                "technologies.peaker.marginal_cost=50,90",
                "--out",
                folder.resolve("all"));

        assertThat(swept.exitCode()).as(swept.err()).isZero();
        assertThat(column(folder.resolve("all/sweep.parquet"), "capacity_ccgt")).containsExactly(0, 100);
        // Two choices of ccgt and three of peakers, and then the plan's own operation.
        assertThat(number(Runs.json(command("swing", "--dry-run")), "evaluations"))
                .isEqualTo(2 * 3 + 1);
        assertThat(number(Runs.json("check", scenario), "peak_net_demand_mw")).isEqualTo(100);
    }
}
