package dev.gridwright.scenario;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.keys.TechnologyKeys;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what must hold between the keys of one technology, and builds it once the whole scenario is sound. */
public final class TechnologyReader {
    private final String name;
    private final Section keys;
    private final Section scenario;
    private final Problems problems;
    private final List<Section> bands;

    public TechnologyReader(String name, Section keys, Section scenario, Reading reading) {
        this.name = name;
        this.keys = keys;
        this.scenario = scenario;
        this.problems = reading.problems;
        this.bands = keys.has("stack") ? stack(reading) : keys.list("bands", Section.class);
        checkCapacity();
        (hasBands() ? bands : List.of(keys)).forEach(band -> new Offers(band, keys).check(problems));
        keys.get("invest", Section.class).ifPresent(this::checkInvestment);
        keys.get("invest_power", Section.class).ifPresent(this::checkInvestment);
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

    private List<Section> stack(Reading reading) {
        if (keys.has("bands")) {
            problems.add(keys.place("bands"), "There are both `bands` and a `stack`.", "Keep one of them.");
        }
        return reading.tables(new SourceKeys(keys.section("stack"))).stream()
                .findFirst()
                .flatMap(table -> problems.attempt(
                        () -> StackTable.bands(table, name, scenario.section("technologies"), problems)))
                .orElse(List.of());
    }

    private double bandTotal() {
        return bands.stream().mapToDouble(band -> band.number("capacity")).sum();
    }

    private void checkCapacity() {
        if (!keys.has("capacity")
                && !keys.has("invest")
                && !hasBands()
                && !keys.get("unlimited", Boolean.class).orElse(false)) {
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

    private void checkInvestment(Section invest) {
        if (invest.has("capital_cost") && invest.has("yearly_cost")) {
            problems.add(
                    invest.place("yearly_cost"),
                    "There are both a `capital_cost` and a `yearly_cost`.",
                    "Keep one of them.");
        } else if (invest.has("capital_cost") && !invest.has("lifetime")) {
            problems.add(invest.place(), "A capital cost needs a `lifetime`.", "Add it, in years.");
        } else if (invest.has("capital_cost") && !scenario.has("interest_rate")) {
            problems.warn(scenario.place(), "There is no `interest_rate`, so capital costs are repaid at 0%.");
        } else if (invest.has("lifetime") && !invest.has("capital_cost") && !scenario.has("adp")) {
            problems.warn(invest.place("lifetime"), "This has no effect without a `capital_cost`.");
        }
        for (String floor : List.of("min", "existing")) {
            if (invest.number("max") < invest.number(floor)) {
                problems.add(
                        invest.place("max"),
                        "`max` is below `" + floor + "`, " + Words.number(invest.number(floor)) + ".",
                        "Raise it: it bounds the total capacity.");
            }
        }
        double capacity = keys.number("capacity", bands.isEmpty() ? Double.NaN : bandTotal());
        boolean outside =
                capacity < Math.max(invest.number("min"), invest.number("existing")) || capacity > invest.number("max");
        if (outside && !scenario.has("network")) {
            problems.warn(
                    keys.place("capacity"),
                    "The capacity, " + Words.number(capacity)
                            + ", lies outside the bounds under `invest`. It is simulated as it is, but a search keeps within them.");
        }
    }

    public Technology build() {
        Investment investment = investment();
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
        return (hasBands() ? bands : List.of(keys))
                .stream().map(band -> new Offers(band, keys).fuelCostPerMwh()).toList();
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

    @Nullable
    public Investment investment() {
        return investment("invest");
    }

    @Nullable
    public Investment powerInvestment() {
        return investment("invest_power");
    }

    private @Nullable Investment investment(String key) {
        if (!keys.has(key)) {
            return null;
        }
        Section invest = keys.section(key);
        double repayment = invest.has("capital_cost")
                ? Investment.annuity(
                        invest.number("capital_cost"), scenario.number("interest_rate", 0), invest.number("lifetime"))
                : invest.number("yearly_cost", 0);
        return new Investment(
                repayment + invest.number("fixed_cost"),
                invest.number("existing"),
                invest.number("min"),
                invest.number("max", Double.POSITIVE_INFINITY));
    }
}
