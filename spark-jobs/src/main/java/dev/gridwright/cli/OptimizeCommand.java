package dev.gridwright.cli;

import dev.gridwright.files.Location;
import dev.gridwright.runs.Study;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.studies.OptimizeStudy;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "optimize", description = "Find the cheapest capacities.")
final class OptimizeCommand extends StudyCommand {
    @Option(names = "--tune-reserve", description = "Choose the reserve factor too, between 0.5 and 2.")
    boolean tuneReserve;

    @Override
    Study study(ScenarioReader reader, Location file, List<Setting> settings) {
        return new OptimizeStudy(reader.read(file, settings), tuneReserve);
    }
}
