package dev.gridwright.scenario.operating;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.files.Location;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.invest.Target;
import dev.gridwright.scenario.InputFile;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.SeriesReport;
import dev.gridwright.scenario.SoundScenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * A scenario that has been read and found sound.
 *
 * @param name the user's text; never part of a path as it stands
 * @param synthetic whether results must be labelled as coming from synthetic data
 * @param resolvedYaml the scenario after {@code extends} and settings, with its defaults and with absolute paths
 * @param inputs every file that was read, the scenario's own layers included
 * @param series what was read for the load, and then for each profile
 */
public record Scenario(
        String name,
        Location file,
        OperatingCase operatingCase,
        Sampling sampling,
        List<Target> targets,
        SearchSettings search,
        long seed,
        boolean synthetic,
        String resolvedYaml,
        List<InputFile> inputs,
        List<SeriesReport> series,
        List<String> warnings)
        implements SoundScenario {
    public Scenario {
        inputs = List.copyOf(inputs);
        series = List.copyOf(series);
        warnings = List.copyOf(warnings);
    }

    @Override
    public List<Repair> repairs() {
        return Stream.concat(
                        Repair.in(series).stream(),
                        sampling.weather().stream().flatMap(file -> file.repairs().stream()))
                .toList();
    }

    /** The warnings for a command that does not search, which point out search settings too. */
    public List<String> warningsWithoutSearch() {
        if (search.equals(SearchSettings.DEFAULT)) {
            return warnings;
        }
        String unused = file + ", search: These settings have no effect, as this command does not search.";
        return Stream.concat(warnings.stream(), Stream.of(unused)).toList();
    }
}
