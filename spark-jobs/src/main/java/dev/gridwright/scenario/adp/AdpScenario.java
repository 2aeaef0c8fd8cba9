package dev.gridwright.scenario.adp;

import dev.gridwright.adp.AdpSettings;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.files.Location;
import dev.gridwright.scenario.InputFile;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.SoundScenario;
import java.util.List;

/**
 * A scenario that has been read for {@code adp} and found sound. What it shares with {@link Scenario} means the same.
 *
 * @param maxVariables the size above which a comparison takes a coarser step
 * @param recordedYears the name of each row of the signals' histories; empty if none has several
 */
public record AdpScenario(
        String name,
        Location file,
        EnergyModel model,
        AdpSettings settings,
        long maxVariables,
        List<Integer> recordedYears,
        boolean synthetic,
        String resolvedYaml,
        List<InputFile> inputs,
        List<Repair> repairs,
        List<String> warnings)
        implements SoundScenario {
    @Override
    public long seed() {
        return settings.seed();
    }
}
