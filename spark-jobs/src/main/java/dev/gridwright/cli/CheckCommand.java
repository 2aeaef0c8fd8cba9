package dev.gridwright.cli;

import dev.gridwright.files.Location;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reads a scenario as any other command would, and stops there. */
@Command(name = "check", description = "Validate a scenario, and say what was read from each file.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario's YAML file.")
    String file = "";

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one key of the scenario.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Print the findings as JSON.")
    boolean json;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    CommandSpec command;

    @Override
    public Integer call() {
        Scenario scenario = new ScenarioReader()
                .read(
                        Location.of(file),
                        settings.stream()
                                .map(each -> Setting.parse("--set", each))
                                .toList());
        Findings findings = Findings.of(scenario);
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.println(findings.json());
        } else {
            new FindingsText(out).print(findings);
        }
        scenario.warnings().forEach(warning -> command.commandLine().getErr().println("Warning: " + warning));
        return 0;
    }
}
