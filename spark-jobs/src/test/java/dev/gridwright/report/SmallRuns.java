package dev.gridwright.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.cli.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Makes run folders for the reports' tests. */
record SmallRuns(Path folder) {
    static final String MARKUP = "</script><b>";

    /**
     * Three weeks of 100 MW, but for 130 MW in hours 300 to 303. Wind gives half its capacity in even hours and all in
     * odd ones. Gas, which bears a name of markup, has 100 MW.
     */
    Path scenario() throws IOException {
        StringBuilder hours = new StringBuilder("load,wind\n");
        for (int hour = 0; hour < 504; hour++) {
            hours.append(hour >= 300 && hour < 304 ? 130 : 100).append(hour % 2 == 0 ? ",0.5\n" : ",1\n");
        }
        Files.writeString(folder.resolve("hours.csv"), hours);
        return Files.writeString(folder.resolve("small.yaml"), """
                name: "%s"
                interest_rate: 0
                series: hours.csv
                load: load
                technologies:
                  wind: {kind: variable, profile: wind, capacity: 20, invest: {yearly_cost: 300000}}
                  battery: {kind: storage, hours: 2, capacity: 4, invest: {yearly_cost: 20000}}
                  "%s": {kind: fast, capacity: 100, marginal_cost: 50, co2: 0.5}
                operation: {horizon: 4, notice: 2, forecast: {method: perfect}}
                """.formatted(MARKUP, MARKUP));
    }

    /** The run's folder. */
    Path run(String name, Object... args) {
        Path out = folder.resolve(name);
        CommandResult result = CommandResult.of(
                Stream.concat(Stream.of(args), Stream.of("--out", out)).toArray());
        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.err()).doesNotContain("could not be drawn");
        return out;
    }
}
