package dev.gridwright.scenario.network;

import dev.gridwright.files.Words;
import dev.gridwright.network.model.Generator;
import dev.gridwright.network.model.Store;
import dev.gridwright.network.model.Weather;
import dev.gridwright.scenario.Reading;
import dev.gridwright.scenario.TechnologyReader;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.Sizing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One technology of the scenario, at each of its buses. Its capacity and its bounds hold for every one of them. */
final class Sites {
    /** The search and the big Ms need a limit. Without a {@code max} it is this many times the peak load. */
    private static final double OPEN_ENDED_PEAKS = 100;

    private record Site(String name, int bus, int profile) {}

    private final String name;
    private final Section keys;
    private final GridParts grid;
    private final TechnologyReader reader;
    private final List<Site> sites = new ArrayList<>();

    Sites(String name, Section scenario, GridParts grid, Shapes shapes, Reading reading) {
        this.name = name;
        this.grid = grid;
        keys = scenario.section("technologies").section(name);
        reader = new TechnologyReader(name, keys, scenario, reading);
        if (keys.text("kind").filter("variable"::equals).isPresent() && keys.has("sites")) {
            findSitesWithProfiles(shapes);
        } else {
            findSites(keys.has("profile") ? shapes.profile(name, keys.section("profile")) : Weather.FLAT);
        }
        checkUnits("invest");
        checkUnits("invest_power");
        if (scenario.section("network").states("fuel_scale") && keys.has("marginal_cost")) {
            grid.problems.warn(keys.place("marginal_cost"), "`network.fuel_scale` does not change a `marginal_cost`.");
        }
        if (keys.has("invest_power") && keys.has("hours")) {
            grid.problems.warn(keys.place("hours"), "This has no effect beside `invest_power`.");
        }
        if (keys.has("invest") && keys.has("capacity")) {
            grid.problems.warn(
                    keys.place("capacity"), "This has no effect beside `invest`. What stands is `invest.existing`.");
        }
    }

    private void findSitesWithProfiles(Shapes shapes) {
        Section named = keys.section("sites");
        for (String bus : named.keys()) {
            add(bus, shapes.profile(name + " at " + bus, named.section(bus)), named.place(bus));
        }
        if (keys.has("profile")) {
            grid.problems.warn(keys.place("profile"), "This has no effect, as each site has its own.");
        }
    }

    private void findSites(int profile) {
        if (keys.has("sites")) {
            keys.list("sites", String.class).forEach(bus -> add(bus, profile, keys.place("sites")));
            return;
        }
        grid.buses.stream().map(bus -> bus.name()).distinct().forEach(bus -> add(bus, profile, keys.place()));
        if (sites.size() > 1 && (!keys.has("invest") || keys.section("invest").number("existing") > 0)) {
            grid.problems.warn(keys.place(), "Without `sites`, this capacity stands at each of the buses.");
        }
    }

    private void add(String bus, int profile, String place) {
        sites.add(new Site(grid.unique("unit", name + "." + Rows.name(bus), place), grid.bus(bus, place), profile));
    }

    private void checkUnits(String key) {
        Section invest = keys.section(key);
        double unit = invest.number("unit_size");
        double existing = invest.number("existing");
        double needed = existing + unit * Math.ceil((invest.number("min") - existing) / unit - 1e-9);
        if (invest.number("min") <= invest.number("max") && needed > invest.number("max") * (1 + 1e-12)) {
            grid.problems.add(
                    invest.place("unit_size"),
                    "No whole number of units lies between `min` and `max`.",
                    "Raise `max` to " + Words.number(needed) + ", or lower `min`.");
        } else if (invest.number("max") > existing && unit > invest.number("max") - existing) {
            grid.problems.warn(invest.place("unit_size"), "One unit is more than `max` allows, so none is built.");
        }
    }

    /** Only once the scenario is known to be sound. */
    void addToGrid(double peakLoadMw) {
        Technology technology = reader.build();
        double openMw = OPEN_ENDED_PEAKS * Math.max(1, peakLoadMw);
        for (Site site : sites) {
            if (technology instanceof Technology.Storage storage) {
                Sizing energy =
                        size("invest", storage.investment(), storage.capacity(), Timeline.HOURS_PER_DAY * openMw);
                Sizing power =
                        keys.has("invest_power") ? size("invest_power", reader.powerInvestment(), 0, openMw) : null;
                grid.stores.add(new Store(site.name, storage, site.bus, energy, power));
            } else {
                List<Band> bands = technology instanceof Technology.Dispatchable plant
                        ? plant.bands()
                        : List.of(new Band(1, ((Technology.Variable) technology).offer()));
                Sizing size = size("invest", technology.investment(), technology.capacity(), openMw);
                boolean renewable = technology instanceof Technology.Variable;
                grid.generators.add(
                        new Generator(site.name, name, site.bus, size, bands, 0, site.profile, renewable, 0));
            }
        }
    }

    private Sizing size(String key, @Nullable Investment given, double capacity, double openEnded) {
        if (given == null) {
            return Sizing.given(capacity);
        }
        double unit = keys.section(key).number("unit_size", 0);
        double most = Double.isFinite(given.max()) ? given.max() : given.lowestCapacity() + unit + openEnded;
        return new Sizing(new Investment(given.yearlyCostPerUnit(), given.existing(), given.min(), most), unit);
    }
}
