package dev.gridwright.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.gridwright.files.InputException;
import dev.gridwright.tables.Mangling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MangledScenarioTest {
    private static final int MANGLINGS = 5 * Integer.getInteger("manglings", 200);

    @Test
    void aMangledScenarioIsBadInputAndNeverACrash(@TempDir Path folder) throws IOException {
        Scenarios files = new Scenarios(folder);
        files.write("y.csv", "time,l,w\n2024-01-01T00:00Z,1,0.5\n2024-01-01T01:00Z,2,0.5\n");
        files.write("s.csv", "technology,capacity,heat_rate\ns,5,7\n");
        files.write("v.csv", "issued,target,value\n2024-01-01T00:00Z,2024-01-01T01:00Z,2\n");
        files.write("b.yaml", "interest_rate: 0.05\nload: l\n");
        Path file = files.write("case.yaml", """
                extends: b.yaml
                series: {file: [y.csv], zone: UTC, from: 2024-01-01, gaps: interpolate, max_gap: 2}
                load: {day_ahead: {column: l, unit: MW, shift: 0}, vintages: v.csv}
                technologies:
                  w: {kind: variable, profile: w, invest: &i {capital_cost: 1, lifetime: 2, max: 9}}
                  b: {kind: storage, hours: 2, invest: *i}
                  s: {kind: slow, stack: s.csv, fuel_cost: 2, ramp_up: 0.5}
                  f: {kind: fast, bands: [{capacity: 1, marginal_cost: 2}]}
                operation: {horizon: 4, notice: 2, forecast: {method: vintages}}
                search: {method: paper, min_step: 10}
                """);
        assertThat(Scenarios.read(file).operatingCase().system().technologies()).hasSize(4);
        byte[] sound = Files.readAllBytes(file);

        int refused = 0;
        for (int seed = 0; seed < MANGLINGS; seed++) {
            Files.write(file, Mangling.of(sound, new Random(seed * 7919L)));
            Throwable failure = catchThrowable(() -> Scenarios.read(file));
            if (failure != null) {
                assertThat(failure).as("seed %d", seed).isInstanceOf(InputException.class);
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(MANGLINGS / 2);
    }
}
