package dev.gridwright.scenario.markov;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.markov.chain.NetDemand;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.markov.model.Plant;
import dev.gridwright.markov.model.ScenarioTree;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.Rules;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.SeriesLoader;
import dev.gridwright.scenario.yaml.Model;
import dev.gridwright.scenario.yaml.ResolvedYaml;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Setting;
import dev.gridwright.series.ForecastSettings;
import java.util.List;
import java.util.Optional;

/** Checks the keys first, then what needs the series, and last the size of the model that they make. */
public final class MarkovReader {
    private MarkovReader() {}

    public static MarkovScenario read(ScenarioReader reader, Location file, List<Setting> settings) {
        ScenarioReader.Opened opened = reader.open(file, settings, Model.MARKOV);
        Section keys = opened.keys();
        Section markov = keys.section("markov");
        Problems problems = opened.reading().problems;
        Rules rules = new Rules(keys);
        rules.check(problems);
        TreeReader futures = new TreeReader(keys, problems);
        PlantReader plants = new PlantReader(keys, opened.reading(), futures);
        Optional<NetDemand> given = Optional.empty();
        Optional<SeriesLoader.Loaded> loaded = Optional.empty();
        SeriesChain estimated = new SeriesChain(markov, problems);
        if (markov.has("chain")) {
            given = Optional.of(new GivenChain(keys, problems).read());
        } else {
            loaded = reader.load(new SeriesLoader(keys, ForecastSettings.Method.PERFECT), problems);
        }
        problems.throwIfAny();

        loaded.ifPresent(series -> {
            opened.reading().sha256.putAll(series.sha256());
            problems.addWarnings(series.warnings());
        });
        List<Plant> existing = plants.existing(loaded.map(SeriesLoader.Loaded::series));
        NetDemand netDemand = given.isPresent()
                ? given.get()
                : estimated.read(loaded.orElseThrow().series(), existing);
        ScenarioTree tree = futures.tree(netDemand);
        problems.throwIfAny();

        MarkovModel model = new UnitsAndLevels(keys, problems).complete(plants, existing, netDemand, tree);
        return new MarkovScenario(
                keys.text("name").orElseThrow(),
                file,
                model,
                markov.text("method").filter("mip"::equals).isPresent(),
                rules.seed(),
                keys.get("synthetic", Boolean.class).orElseThrow(),
                ResolvedYaml.of(keys),
                opened.reading().inputs(),
                loaded.map(series -> Repair.in(series.reports())).orElse(List.of()),
                problems.warnings());
    }
}
