package dev.gridwright.scenario;

import dev.gridwright.files.Problems;
import dev.gridwright.scenario.keys.TechnologyKeys;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.List;
import java.util.Optional;

/** Checks what must hold between the keys of one technology, and builds it once the whole scenario is sound. */
public final class TechnologyReader {
    private final String name;
    private final Section keys;
    private final Reading reading;
    private final Section scenario;
    private final Problems problems;
    private final List<Section> bands;

    public TechnologyReader(String name, Section keys, Reading reading) {
        this.name = name;
        this.keys = keys;
        this.reading = reading;
        this.scenario = reading.keys();
        this.problems = reading.problems();
        this.bands = keys.has("stack") ? stack() : keys.list("bands", Section.class);
        checkCapacity();
        bands().forEach(band -> new Offers(band, keys).check(problems));
        invest().ifPresent(InvestReader::check);
        investPower().ifPresent(InvestReader::check);
        if (keys.has("invest_power") && keys.has("hours")) {
            problems.warn(keys.place("hours"), "This has no effect beside `invest_power`.");
        }
    }

    public Optional<InvestReader> invest() {
        return invest("invest");
    }

    public Optional<InvestReader> investPower() {
        return invest("invest_power");
    }

    private Optional<InvestReader> invest(String key) {
        return keys.get(key, Section.class).map(invest -> new InvestReader(invest, keys, reading));
    }

    /** As it is stated, or as the bands add up; NaN if there is neither. */
    public double statedCapacity() {
        return keys.number("capacity", bands.isEmpty() ? Double.NaN : bandTotal());
    }

    /** For a model that chooses the capacity without a first guess. */
    public void warnOfUnusedCapacity() {
        if (keys.has("invest")
                && keys.has("capacity")
                && keys.number("capacity") != keys.section("invest").number("existing")) {
            problems.warn(
                    keys.place("capacity"), "This has no effect beside `invest`. What stands is `invest.existing`.");
        }
    }

    /** For a model in which only what is built comes in units. */
    public void warnOfUnusedUnitSize() {
        if (keys.has("unit_size")
                && (!keys.has("invest") || keys.section("invest").has("unit_size"))) {
            problems.warn(
                    keys.place("unit_size"), "This has no effect here, except as the default of `invest.unit_size`.");
        }
    }

    public String name() {
        return name;
    }

    public Section keys() {
        return keys;
    }

    /** For a technology without any, its own keys. */
    public List<Section> bands() {
        return hasBands() ? bands : List.of(keys);
    }

    private boolean hasBands() {
        return keys.has("stack") || keys.has("bands");
    }

    private List<Section> stack() {
        if (keys.has("bands")) {
            problems.add(keys.place("bands"), "There are both `bands` and a `stack`.", "Keep one of them.");
        }
        return reading.table(keys.section("stack"))
                .flatMap(table -> problems.attempt(
                        () -> StackTable.bands(table, name, scenario.section("technologies"), problems)))
                .orElse(List.of());
    }

    private double bandTotal() {
        return bands.stream().mapToDouble(band -> band.number("capacity")).sum();
    }

    private void checkCapacity() {
        if (!keys.has("capacity") && !keys.has("invest") && !hasBands() && !keys.flag("unlimited", false)) {
            problems.add(keys.place(), "The key `capacity` is missing.", "Add it, or add `invest` to have it chosen.");
        }
        if (bands.isEmpty()) {
            return;
        }
        if (bandTotal() == 0) {
            problems.add(
                    keys.place(),
                    "The bands have no capacity between them.",
                    "Give them their sizes; `capacity: 0` then switches them off.");
        }
        for (String key : TechnologyKeys.BAND.names()) {
            if (!key.equals("capacity") && keys.has(key) && bands.stream().allMatch(band -> band.has(key))) {
                problems.warn(keys.place(key), "This has no effect, as every band has its own.");
            }
        }
    }

    public Technology build() {
        Investment investment = invest().map(InvestReader::investment).orElse(null);
        double unstated = hasBands() || investment == null ? bandTotal() : investment.lowestCapacity();
        double capacity = keys.number("capacity", unstated);
        return switch (keys.text("kind").orElseThrow()) {
            case "variable" -> new Technology.Variable(name, capacity, investment, new Offers(keys, keys).offer());
            case "storage" ->
                new Technology.Storage(
                        name,
                        capacity,
                        investment,
                        keys.number("hours", 1),
                        keys.number("charge_efficiency"),
                        keys.number("discharge_efficiency"),
                        keys.number("charge_cost"),
                        keys.number("discharge_cost"));
            default ->
                new Technology.Dispatchable(
                        name,
                        capacity,
                        investment,
                        keys.choice("kind", Technology.Speed.FAST),
                        new Ramp(keys.number("ramp_up", 1), keys.number("ramp_down", 1)),
                        offerStack());
        };
    }

    /** For each band of what is built, the part of its cost that is fuel. */
    public List<Double> fuelCostsPerMwh() {
        return bands().stream()
                .map(band -> new Offers(band, keys).fuelCostPerMwh())
                .toList();
    }

    private Offer offer(Section band) {
        return new Offers(band, keys).offer(scenario.section("network").number("fuel_scale", 1));
    }

    private List<Band> offerStack() {
        if (!hasBands()) {
            return List.of(new Band(1, offer(keys)));
        }
        double total = bandTotal();
        return bands.stream()
                .map(band -> new Band(band.number("capacity") / total, offer(band)))
                .toList();
    }
}
