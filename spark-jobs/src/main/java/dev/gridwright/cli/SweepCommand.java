package dev.gridwright.cli;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.runs.Study;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.sweep.SweepStudy;
import dev.gridwright.sweep.Variants;
import dev.gridwright.tables.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
        name = "sweep",
        description = "Repeat a command over settings.",
        footer = {"", "Options of the command that is run, such as --tune-reserve or --axis, follow SCENARIO."})
final class SweepCommand extends StudyCommand {
    @Option(
            names = "--vary",
            paramLabel = "KEY=VALUES",
            description = "A list or a range, such as policy.co2_price=0,50,100 or =0:100:25. Several multiply.")
    List<String> varied = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description = "Named scenarios: a column `scenario`, and a column for each key that differs.")
    @Nullable
    String table;

    @Option(names = "--run", paramLabel = "COMMAND", description = "The command to repeat (default: ${DEFAULT-VALUE}).")
    String run = "optimize";

    @Unmatched
    List<String> passedOn = new ArrayList<>();

    @Override
    Study study(ScenarioReader reader, Location file, List<Setting> settings) {
        StudyCommand repeated = repeatedCommand(file);
        return new SweepStudy(
                Variants.of(table == null ? null : Location.of(table), varied),
                own -> repeated.study(
                        reader,
                        file,
                        Stream.concat(settings.stream(), own.stream()).toList()));
    }

    private StudyCommand repeatedCommand(Location file) {
        Map<String, CommandLine> commands = new TreeMap<>(spec.parent().subcommands());
        commands.values()
                .removeIf(each -> !(each.getCommand() instanceof StudyCommand) || each.equals(spec.commandLine()));
        CommandLine chosen = commands.get(run);
        if (chosen == null) {
            throw new InputException(
                    "--run",
                    Words.quote(run) + " is not a command that can be swept.",
                    Words.suggest(run, commands.keySet()));
        }
        chosen.parseArgs(
                Stream.concat(Stream.of(file.address()), passedOn.stream()).toArray(String[]::new));
        return chosen.getCommand();
    }
}
