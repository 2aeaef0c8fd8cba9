package dev.gridwright.scenario.commitment;

import dev.gridwright.commitment.Plants;
import dev.gridwright.commitment.WeekChoice;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Family;
import dev.gridwright.commitment.model.Fleet;
import dev.gridwright.commitment.model.Renewable;
import dev.gridwright.commitment.model.Renewable.ReserveNeeds;
import dev.gridwright.commitment.model.Reserves;
import dev.gridwright.commitment.model.Shifting;
import dev.gridwright.commitment.model.Store;
import dev.gridwright.commitment.model.SystemRules;
import dev.gridwright.commitment.solve.Formulation;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.Reading;
import dev.gridwright.scenario.Rules;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.SeriesLoader;
import dev.gridwright.scenario.SeriesLoader.Wanted;
import dev.gridwright.scenario.TechnologyReader;
import dev.gridwright.scenario.yaml.Model;
import dev.gridwright.scenario.yaml.ResolvedYaml;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Setting;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Policy;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.Sizing;
import dev.gridwright.tables.hourly.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the scenario of {@code commitment}. */
public final class CommitmentReader {
    private final Section keys;
    private final Section own;
    private final Reading reading;
    private final Problems problems;
    private final List<Fleet> fleets = new ArrayList<>();
    private final List<Renewable> renewables = new ArrayList<>();
    private final List<Store> stores = new ArrayList<>();

    /** Of any stack, whose groups have only a mean size. */
    private double largestRowMw;

    private CommitmentReader(ScenarioReader.Opened opened) {
        keys = opened.keys();
        own = keys.section("commitment");
        reading = opened.reading();
        problems = reading.problems;
    }

    /** Throws an InputException with every problem in the scenario and its tables. */
    public static CommitmentScenario read(ScenarioReader reader, Location file, List<Setting> settings) {
        return new CommitmentReader(reader.open(file, settings, Model.COMMITMENT)).read(reader, file);
    }

    private CommitmentScenario read(ScenarioReader reader, Location file) {
        Rules shared = new Rules(keys);
        shared.check(problems);
        Section named = keys.section("technologies");
        List<TechnologyReader> technologies = named.keys().stream()
                .flatMap(name ->
                        named
                                .get(name, Section.class)
                                .map(each -> new TechnologyReader(name, each, keys, reading))
                                .stream())
                .toList();
        Optional<SeriesLoader.Loaded> attempt = keys.get("load", Section.class)
                .flatMap(load -> reader.load(new SeriesLoader(keys, wantedSeries(load)), problems));
        problems.throwIfAny();

        SeriesLoader.Loaded loaded = attempt.orElseThrow();
        reading.sha256.putAll(loaded.sha256());
        SeriesSet series = loaded.series();
        technologies.forEach(each -> add(each, series, shared.policy()));
        Family[] off = own.list("without", String.class).stream()
                .map(word -> Family.valueOf(word.toUpperCase(Locale.ROOT)))
                .toArray(Family[]::new);
        CommitmentCase system = new CommitmentCase(
                        series.load().actual(),
                        series.timeline().years(),
                        fleets,
                        renewables,
                        stores,
                        rules(shared.policy()))
                .without(off);
        WeekChoice weeks = weeks(system.hours(), shared.seed());
        Plants plants = plants(system);
        problems.throwIfAny();
        return new CommitmentScenario(
                keys.text("name").orElseThrow(),
                file,
                system,
                series.timeline(),
                weeks,
                plants,
                flag("year_check"),
                keys.get("synthetic", Boolean.class).orElseThrow(),
                ResolvedYaml.of(keys),
                reading.inputs(),
                loaded.reports(),
                Stream.concat(problems.warnings().stream(), loaded.warnings().stream())
                        .toList());
    }

    private boolean flag(String key) {
        return own.get(key, Boolean.class).orElseThrow();
    }

    private List<Wanted> wantedSeries(Section load) {
        List<Wanted> wanted = new ArrayList<>(List.of(new Wanted("load", Measure.Kind.LOAD, load)));
        Section named = keys.section("technologies");
        for (String name : named.keys()) {
            Section technology = named.section(name);
            technology
                    .get("profile", Section.class)
                    .ifPresent(each -> wanted.add(new Wanted(name, Measure.Kind.PROFILE, each)));
            technology
                    .get("inflow", Section.class)
                    .ifPresent(each -> wanted.add(new Wanted(name, Measure.Kind.GENERATION, each)));
        }
        return wanted;
    }

    private void add(TechnologyReader reader, SeriesSet series, Policy policy) {
        Technology technology = reader.build();
        Section stated = keys.section("technologies").section(technology.name());
        if (stated.has("initial") && flag("wrap")) {
            problems.warn(stated.place("initial"), "This has no effect without `commitment.wrap: false`.");
        }
        if (technology instanceof Technology.Dispatchable plant) {
            if (stated.has("stack") && !stated.has("unit_size")) {
                plant.bands()
                        .forEach(row -> largestRowMw = Math.max(largestRowMw, row.capacityShare() * plant.capacity()));
            }
            double peakMw = Arrays.stream(series.load().actual()).max().orElseThrow();
            fleets.addAll(
                    new FleetReader(plant, stated, problems).read((int) own.number("price_groups"), policy, peakMw));
        } else if (technology instanceof Technology.Variable variable) {
            renewables.add(renewable(variable, stated, series));
        } else if (technology instanceof Technology.Storage storage) {
            stores.add(store(storage, reader.powerInvestment(), stated, series));
        }
    }

    private Renewable renewable(Technology.Variable variable, Section stated, SeriesSet series) {
        Section needs = stated.section("reserves");
        if (stated.has("reserves") && !own.has("reserves")) {
            problems.warn(needs.place(), "This has no effect without `commitment.reserves`.");
        }
        return new Renewable(
                variable.name(),
                Sizings.of(variable, stated, problems),
                variable.offer(),
                series.profile(variable.name()).actual(),
                variable.capacity(),
                stated.has("reserves")
                        ? new ReserveNeeds(needs.number("up"), needs.number("down"), needs.number("tertiary"))
                        : ReserveNeeds.DEFAULT);
    }

    private Store store(Technology.Storage storage, @Nullable Investment power, Section stated, SeriesSet series) {
        Sizings.warnOfUnusedCapacity(stated, problems);
        Sizing energy = Sizings.of(storage, stated, problems);
        Section investPower = stated.section("invest_power");
        if (power != null && stated.has("hours")) {
            problems.warn(stated.place("hours"), "This has no effect beside `invest_power`.");
        }
        double existingMwh = energy.investment().existing();
        double minLevel = stated.number("min_level", 0);
        double initialMwh = stated.number("initial", minLevel * existingMwh);
        if (!flag("wrap") && (initialMwh > existingMwh || initialMwh < minLevel * existingMwh)) {
            problems.add(
                    stated.place("initial"),
                    "The store cannot hold this.",
                    "Give from " + Words.number(minLevel * existingMwh) + " to " + Words.number(existingMwh) + " MWh.");
        }
        return new Store(
                storage,
                energy,
                power == null ? null : Sizings.chosen(power, investPower.number("unit_size", 0), investPower, problems),
                minLevel,
                stated.has("inflow") ? series.profile(storage.name()).actual() : new double[0],
                stated.get("charges", Boolean.class).orElse(!stated.has("inflow")),
                initialMwh);
    }

    private SystemRules rules(Policy policy) {
        Section reserves = own.section("reserves");
        Section shifting = own.section("shifting");
        return new SystemRules(
                lostLoadCost(policy),
                policy,
                keys.section("policy").number("co2_cap", Double.POSITIVE_INFINITY),
                flag("curtailment"),
                own.has("reserves")
                        ? new Reserves(
                                reserves.number("primary", largestRowMw),
                                !reserves.has("primary"),
                                secondary("up"),
                                secondary("down"))
                        : null,
                own.has("shifting")
                        ? new Shifting(
                                shifting.number("capacity"), (int) shifting.number("hours"), shifting.number("cost"))
                        : null,
                flag("wrap"));
    }

    private Reserves.Secondary secondary(String direction) {
        Section rule = own.section("reserves").section(direction);
        return new Reserves.Secondary(rule.number("factor"), rule.number("load"));
    }

    private double lostLoadCost(Policy policy) {
        double stated = keys.number("unserved_cost");
        if (!own.has("shortage_hours")) {
            return stated;
        }
        if (keys.states("unserved_cost")) {
            problems.warn(keys.place("unserved_cost"), "This has no effect beside `commitment.shortage_hours`.");
        }
        OptionalDouble derived = CommitmentCase.lostLoadCostFor(own.number("shortage_hours"), fleets, policy);
        if (derived.orElse(0) > 0) {
            return derived.getAsDouble();
        }
        problems.add(
                own.place("shortage_hours"),
                "The cost of unserved energy is derived from that of a new peaker, and none with a cost can be built.",
                "Give a fast or slow technology an `invest`, or state `unserved_cost` in place of this.");
        return stated;
    }

    private WeekChoice weeks(int hours, long seed) {
        List<Integer> given = own.list("given_weeks", Double.class).stream()
                .map(week -> week.intValue() - 1)
                .toList();
        int inSeries = hours / Timeline.HOURS_PER_WEEK;
        if (given.stream().anyMatch(week -> week >= inSeries)
                || given.stream().distinct().count() < given.size()) {
            problems.add(
                    own.place("given_weeks"),
                    "A week is listed twice, or lies beyond the series, which has " + inSeries + " whole weeks.",
                    "List different weeks, counted from 1.");
        }
        for (String key : List.of("weeks", "peak_week", "given_weeks")) {
            if (own.states(key) && !flag("wrap")) {
                problems.warn(
                        own.place(key), "This has no effect with `wrap: false`, as the whole series is modelled.");
            } else if (own.states(key) && !given.isEmpty() && !key.equals("given_weeks")) {
                problems.warn(own.place(key), "This has no effect beside `given_weeks`.");
            }
        }
        return new WeekChoice(
                given.isEmpty() ? (int) own.number("weeks") : given.size(), flag("peak_week"), given, seed);
    }

    private Plants plants(CommitmentCase system) {
        Plants plants = own.choice("plants", Plants.AUTO);
        if (plants == Plants.EACH && Formulation.mostUnits(system) > Formulation.MOST_UNITS_ONE_BY_ONE) {
            problems.add(
                    own.place("plants"),
                    "At most " + Formulation.MOST_UNITS_ONE_BY_ONE
                            + " units, existing or possible, can be modelled one by one.",
                    "Bound each thermal technology with `invest.max`, or use `counts`.");
        }
        return plants;
    }
}
