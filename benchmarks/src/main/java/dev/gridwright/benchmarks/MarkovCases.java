package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.scenario.markov.MarkovReader;
import java.util.List;
import java.util.stream.Stream;

/** Reads scenarios for the benchmarks of {@code markov}. */
final class MarkovCases {
    private MarkovCases() {}

    static MarkovModel read(String file, List<String> settings, String... more) {
        List<Setting> all = Stream.concat(settings.stream(), Stream.of(more))
                .map(each -> Setting.parse("--set", each))
                .toList();
        return MarkovReader.read(new ScenarioReader(), Location.of(file), all).model();
    }
}
