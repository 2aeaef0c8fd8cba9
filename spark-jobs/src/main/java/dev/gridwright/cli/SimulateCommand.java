package dev.gridwright.cli;

import dev.gridwright.files.Location;
import dev.gridwright.runs.Study;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.studies.SimulateStudy;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "simulate", description = "Operate the given capacities through the series.")
final class SimulateCommand extends StudyCommand {
    @Override
    Study study(ScenarioReader reader, Location file, List<Setting> settings) {
        return new SimulateStudy(reader.read(file, settings));
    }
}
