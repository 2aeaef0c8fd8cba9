package dev.gridwright.scenario.operating;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.scenario.Reading;
import dev.gridwright.scenario.Rules;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.SeriesLoader;
import dev.gridwright.scenario.TechnologyReader;
import dev.gridwright.scenario.yaml.Model;
import dev.gridwright.scenario.yaml.ResolvedYaml;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Setting;
import dev.gridwright.system.PowerSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the scenario of the operating model. */
public final class OperatingReader {
    private OperatingReader() {}

    /**
     * The scenario in a file, changed by the settings in their order.
     *
     * @throws InputException with every problem in the scenario and its tables
     */
    public static Scenario read(ScenarioReader reader, Location file, List<Setting> settings) {
        ScenarioReader.Opened opened = reader.open(file, settings, Model.OPERATING);
        Section keys = opened.keys();
        Reading reading = opened.reading();
        Problems problems = reading.problems;
        Rules rules = new Rules(keys);
        rules.check(problems);
        Section named = keys.section("technologies");
        List<TechnologyReader> technologies = new ArrayList<>();
        for (String name : named.keys()) {
            named.get(name, Section.class)
                    .ifPresent(each -> technologies.add(new TechnologyReader(name, each, keys, reading)));
        }
        SeriesLoader loader = new SeriesLoader(keys, rules.forecastMethod());
        loader.checkForecasts(problems);
        Optional<SeriesLoader.Loaded> attempt = reader.load(loader, problems);
        attempt.ifPresent(loaded -> rules.checkPartitions(loaded.series().timeline(), problems));
        List<PlantRisks> risks = technologies.stream().map(PlantRisks::of).toList();
        risks.forEach(each -> each.check(problems));
        // What is wrong with the scenario's own series would be said again of every year.
        List<WeatherFile> years = attempt.isPresent() ? new WeatherReader(keys).read(reading) : List.of();
        SamplingReader sampling = new SamplingReader(keys, years, risks.stream().anyMatch(PlantRisks::fails));
        sampling.check(problems);
        problems.throwIfAny();

        SeriesLoader.Loaded loaded = attempt.orElseThrow();
        sampling.checkResampling(loaded.series().timeline(), problems);
        reading.sha256.putAll(loaded.sha256());
        PowerSystem system = new PowerSystem(
                technologies.stream().map(TechnologyReader::build).toList(),
                rules.policy(),
                keys.number("unserved_cost"));
        return new Scenario(
                keys.text("name").orElseThrow(),
                file,
                new OperatingCase(
                        system,
                        loaded.series(),
                        rules.operation().withEndValues(PlantRisks.endValues(risks)),
                        PlantRisks.outages(risks, rules.seed())),
                sampling.build(),
                sampling.targets(),
                rules.search(),
                rules.seed(),
                keys.get("synthetic", Boolean.class).orElseThrow(),
                ResolvedYaml.of(keys),
                reading.inputs(),
                loaded.reports(),
                Stream.concat(problems.warnings().stream(), loaded.warnings().stream())
                        .toList());
    }
}
