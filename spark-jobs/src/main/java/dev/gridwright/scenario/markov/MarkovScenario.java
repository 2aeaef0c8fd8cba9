package dev.gridwright.scenario.markov;

import dev.gridwright.files.Location;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.scenario.InputFile;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.SoundScenario;
import java.util.List;

/**
 * A scenario for {@code markov} that has been found sound.
 *
 * @param singleMip whether it asks for one program in place of the decomposition
 */
public record MarkovScenario(
        String name,
        Location file,
        MarkovModel model,
        boolean singleMip,
        long seed,
        boolean synthetic,
        String resolvedYaml,
        List<InputFile> inputs,
        List<Repair> repairs,
        List<String> warnings)
        implements SoundScenario {}
