package dev.gridwright.cli;

import dev.gridwright.files.Location;
import dev.gridwright.scenario.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a scenario. */
final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario's YAML file, or any Hadoop URI.")
    String file = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one key, such as policy.co2_price=50. Repeat it for more.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--json", description = "Print the summary as JSON, and nothing else, on standard output.")
    boolean json;

    Location file() {
        return Location.of(file);
    }

    List<Setting> settings() {
        return assignments.stream().map(each -> Setting.parse("--set", each)).toList();
    }

    boolean json() {
        return json;
    }
}
