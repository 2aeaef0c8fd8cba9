package dev.gridwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndInitTest {
    @TempDir
    Path folder;

    private Path scenario() throws IOException {
        Files.writeString(
                folder.resolve("year.csv"),
                "time,load,ahead\n2024-01-01T00:00Z,1000,1300\n2024-01-01T01:00Z,,1600\n2024-01-01T02:00Z,3000,3000\n");
        return Files.writeString(folder.resolve("case.yaml"), """
                series: year.csv
                load: {actual: load, day_ahead: ahead}
                policy: {co2_price: 10}
                technologies: {gas: {kind: fast, capacity: 5000, marginal_cost: 30, co2: 0.5}}
                """);
    }

    @Test
    void checkSaysWhatWasRead() throws IOException {
        CommandResult result = CommandResult.of("check", scenario(), "--set", "series.gaps=interpolate");

        // The gap becomes 2,000, so the errors are 300, -400 and 0: MAE 700 / 3, RMSE 500 / sqrt(3), bias -100 / 3.
        assertThat(result.exitCode()).isZero();
        assertThat(result.out().replaceAll(" +", " "))
                .contains("3 hours, 2024-01-01T00:00:00Z until 2024-01-01T03:00:00Z")
                .contains("load MW 60 min 1,000 2,000 3,000 233 289 -33")
                .contains("gas fast 5,000 MW 1 35.00")
                .contains("Repaired in load, gaps: 1");
    }

    @Test
    void checkPrintsOnlyJsonAndWarnsApart() throws IOException {
        CommandResult result = CommandResult.of("check", scenario(), "--json", "--set", "load=ahead");

        JsonObject load = JsonParser.parseString(result.out())
                .getAsJsonObject()
                .getAsJsonArray("series")
                .get(0)
                .getAsJsonObject();
        assertThat(load.get("peak").getAsDouble()).isEqualTo(3000);
        assertThat(load.get("step_minutes").getAsInt()).isEqualTo(60);
        assertThat(result.err()).contains("counts as known");
    }

    @Test
    void checkExitsWithTwoOnBadInput() throws IOException {
        CommandResult result = CommandResult.of("check", scenario(), "--set", "operation.horizn=48");

        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).hasSize(2);
    }

    @Test
    void initWritesAScenarioThatIsSoundWhereverItIsMoved() throws IOException {
        assertThat(CommandResult.of("init", folder.resolve("new study")).exitCode())
                .isZero();
        Path moved = Files.move(folder.resolve("new study"), folder.resolve("moved"));

        CommandResult check = CommandResult.of("check", moved.resolve("scenario.yaml"));

        assertThat(check.err()).isEmpty();
        assertThat(check.out()).contains("(synthetic data)", "8,760 hours", "The scenario is valid.");
    }

    @Test
    void initOverwritesNothing() throws IOException {
        assertThat(CommandResult.of("init", folder.resolve("first.yaml")).exitCode())
                .isZero();
        assertThat(CommandResult.of("init", folder.resolve("second.yaml")).exitCode())
                .isZero();
        assertThat(CommandResult.of("init", folder.resolve("second.yaml")).exitCode())
                .isEqualTo(2);
        Path edited = Files.writeString(folder.resolve("synthetic-pjm-stack.csv"), "mine");

        CommandResult refused = CommandResult.of("init", "--out", folder);

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(edited).hasContent("mine");
        assertThat(folder.resolve("scenario.yaml")).doesNotExist();
    }
}
