package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.scenario.keys.ScenarioKeys;
import dev.gridwright.scenario.yaml.Document;
import dev.gridwright.scenario.yaml.Model;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Setting;
import dev.gridwright.scenario.yaml.YamlFiles;
import java.util.List;
import java.util.Optional;

/**
 * Reads scenarios. It is thread-safe, and keeps the files that it has parsed: readings whose series settings agree
 * share one {@code SeriesSet}. Make a new reader to see files that have changed since.
 */
public final class ScenarioReader {
    private final YamlFiles yaml = new YamlFiles(ScenarioKeys.ROOT, ScenarioKeys.FORMAT);
    private final Cache cache = new Cache();

    /** A scenario's keys, with the reading that holds what is wrong with them so far. */
    public record Opened(Section keys, Reading reading) {}

    /** The first step of every model's reader. Only a key that the model cannot honour is thrown at once. */
    public Opened open(Location file, List<Setting> settings, Model model) {
        Reading reading = new Reading(cache);
        Section keys = resolve(file, settings, reading).validate(model, reading.problems);
        if (keys.has(SweepKeys.KEY)) {
            reading.problems.warn(keys.place(SweepKeys.KEY), "Only the `sweep` command uses this.");
        }
        return new Opened(keys, reading);
    }

    /** The scenario's {@code sweep} alone. The rest need not be whole until the sweep has added its values. */
    public SweepKeys sweepOf(Location file, List<Setting> settings) {
        return SweepKeys.of(resolve(file, settings, new Reading(cache)).validateOnly(SweepKeys.KEY));
    }

    /** The series, loaded once for all readings that agree on them; nothing once the reason has been reported. */
    public Optional<SeriesLoader.Loaded> load(SeriesLoader loader, Problems problems) {
        return problems.attempt(
                () -> cache.get(SeriesLoader.Loaded.class, loader.cacheKey(), () -> loader.load(new Reading(cache))));
    }

    /** The model that has a section of its own in the scenario, or else the first that uses most of its keys. */
    public Model modelOf(Location file, List<Setting> settings) {
        return resolve(file, settings, new Reading(cache)).model();
    }

    private Document resolve(Location file, List<Setting> settings, Reading reading) {
        return yaml.resolve(file, settings, reading.sha256, reading.problems);
    }
}
