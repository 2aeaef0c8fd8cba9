package dev.gridwright.scenario;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.scenario.Node.Mapping;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.tables.FileBytes;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads scenarios. It is thread-safe, and keeps the files that it has parsed: readings whose series settings agree
 * share one {@code SeriesSet}. Make a new reader to see files that have changed since.
 */
public final class ScenarioReader {
    private static final int MOST_LAYERS = 50;

    private record Layer(YamlParser.Parsed yaml, String sha256) {}

    private final Cache<Location, Layer> layers = new Cache<>();
    private final Cache<Object, Table> tables = new Cache<>();
    private final Cache<Object, SeriesLoader.Loaded> series = new Cache<>();
    private final Cache<Object, WeatherFile> weather = new Cache<>();

    /**
     * The scenario in a file, changed by the settings in their order.
     *
     * @throws InputException with every problem in the scenario and its tables
     */
    public Scenario read(Location file, List<Setting> settings) {
        Opened opened = open(file, settings, Model.OPERATING);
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
        Optional<SeriesLoader.Loaded> attempt = load(loader, problems);
        attempt.ifPresent(loaded -> rules.checkPartitions(loaded.series().timeline(), problems));
        List<PlantRisks> risks =
                technologies.stream().map(TechnologyReader::risks).toList();
        risks.forEach(each -> each.check(problems));
        // What is wrong with the scenario's own series would be said again of every year.
        List<WeatherFile> years = attempt.isPresent() ? new WeatherReader(keys, weather).read(reading) : List.of();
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

    /** A scenario's keys, with the reading that holds what is wrong with them so far. */
    public record Opened(Section keys, Reading reading) {}

    /** The first step of every model's reader. Only a key that the model cannot honour is thrown at once. */
    public Opened open(Location file, List<Setting> settings, Model model) {
        Reading reading = new Reading(tables);
        Section keys = Validator.validate(resolve(file, settings, reading), model, reading.problems);
        if (keys.has(SweepKeys.KEY)) {
            reading.problems.warn(keys.place(SweepKeys.KEY), "Only the `sweep` command uses this.");
        }
        return new Opened(keys, reading);
    }

    /** The scenario's {@code sweep} alone. The rest need not be whole until the sweep has added its values. */
    public SweepKeys sweepOf(Location file, List<Setting> settings) {
        Node stated = resolve(file, settings, new Reading(tables)).entries().get(SweepKeys.KEY);
        return SweepKeys.of(
                stated == null || stated.isNull()
                        ? new Section("")
                        : (Section) Validator.alone(stated, SweepKeys.FIELDS, SweepKeys.KEY));
    }

    /** The series, loaded once for all readings that agree on them; nothing once the reason has been reported. */
    public Optional<SeriesLoader.Loaded> load(SeriesLoader loader, Problems problems) {
        return problems.attempt(() -> series.get(loader.cacheKey(), () -> loader.load(new Reading(tables))));
    }

    /** As {@link #read}, for {@code adp}. */
    public AdpScenario readForAdp(Location file, List<Setting> settings) {
        Opened opened = open(file, settings, Model.ADP);
        return new AdpReader(opened.keys(), opened.reading()).read(file);
    }

    /** The model that has a section of its own in the scenario, or else the first that uses most of its keys. */
    public Model modelOf(Location file, List<Setting> settings) {
        Mapping scenario = resolve(file, settings, new Reading(tables));
        return Collections.min(
                List.of(Model.values()),
                Comparator.comparing((Model model) -> !scenario.entries().containsKey(Shape.Choice.word(model)))
                        .thenComparingInt(model -> Validator.misfit(scenario, model)));
    }

    private Mapping resolve(Location file, List<Setting> settings, Reading reading) {
        Optional<Node> otherBase = settings.stream()
                .filter(setting -> setting.keyPath().equals("extends"))
                .reduce((earlier, later) -> later)
                .map(setting -> YamlParser.parse(setting).root());
        Node scenario = layered(file, otherBase, reading);
        for (Setting setting : settings) {
            if (!setting.keyPath().equals("extends")) {
                scenario = Layers.apply(scenario, setting, reading.problems);
            }
        }
        Map<String, Node> entries = new LinkedHashMap<>(((Mapping) scenario).entries());
        Node name = entries.get("name");
        if (name == null || name.isNull()) {
            entries.put(
                    "name",
                    new Node.Scalar(file.name().replaceFirst("(?<=\\S)\\.ya?ml$", ""), true, scenario.origin()));
        }
        return new Mapping(entries, scenario.origin());
    }

    /** Another base, if one is given, takes the place of the one that this file extends. */
    private Node layered(Location file, Optional<Node> otherBase, Reading reading) {
        Layer layer = layers.get(file, () -> parse(file));
        reading.sha256.put(file, layer.sha256);
        layer.yaml.problems().forEach(reading.problems::add);
        if (!(layer.yaml.root() instanceof Mapping own)) {
            throw new InputException(
                    file.toString(),
                    "This is not a scenario: it has no keys.",
                    "`gridwright init` writes one to start from.");
        }
        refuseLaterFormat(own.entries().getOrDefault("format", own));
        Map<String, Node> entries = new LinkedHashMap<>(own.entries());
        Node stated = entries.remove("extends");
        Node parent = otherBase.orElse(stated);
        Mapping rest = new Mapping(entries, own.origin());
        if (parent == null || parent.isNull()) {
            return rest;
        }
        String place = parent.origin().placeOf("extends");
        Location base = (Location) Validator.alone(parent, new Shape.Path(), "extends");
        if (reading.sha256.containsKey(base) || reading.sha256.size() >= MOST_LAYERS) {
            throw new InputException(
                    place,
                    "The scenarios extend each other in a circle, or more than " + MOST_LAYERS + " deep: "
                            + Words.list(Stream.concat(reading.sha256.keySet().stream(), Stream.of(base))
                                    .map(Location::name)
                                    .toList())
                            + ".",
                    "Remove one `extends`.");
        }
        return Layers.merge(layered(base, Optional.empty(), reading), rest, reading.problems);
    }

    /** Its keys may mean anything, so nothing else is reported. */
    private static void refuseLaterFormat(Node format) {
        if (format instanceof Node.Scalar version
                && version.text().matches("[0-9]{1,9}")
                && Integer.parseInt(version.text()) > ScenarioKeys.FORMAT) {
            throw new InputException(
                    format.origin().placeOf("format"),
                    "The scenario is in format " + version.text() + ", but this Gridwright reads format "
                            + ScenarioKeys.FORMAT + ".",
                    "Use a later Gridwright.");
        }
    }

    private static Layer parse(Location file) {
        FileBytes content = FileBytes.read(file, YamlParser.MOST_BYTES);
        return new Layer(YamlParser.parse(file, content.text()), content.sha256());
    }
}
