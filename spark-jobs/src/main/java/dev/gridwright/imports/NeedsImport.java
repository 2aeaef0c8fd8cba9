package dev.gridwright.imports;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Words;
import dev.gridwright.imports.Sheet.Row;
import dev.gridwright.system.Emissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** An offer stack from the US EPA's list of generating units, which has heat rates but no prices. */
record NeedsImport(Sheet sheet, ImportOptions.Stack options, Draft draft) {
    static final String MARKER = "Modeled Fuels";

    /** The SMART-Invest paper's, as shares of capacity in an hour. */
    private static final double SLOW_RAMP_UP = 0.038;

    private static final double SLOW_RAMP_DOWN = 0.037;

    /** @param priceNames the names under which the user may price it, the more exact first */
    private record Fuel(double co2KgPerMmbtu, String... priceNames) {}

    // The EPA's emission factors for greenhouse gas inventories. Waste coal counts as bituminous, and biomass as 0.
    private static final Map<String, Fuel> FUELS = Map.of(
            "bituminous", new Fuel(93.28, "bituminous", "coal"),
            "subbituminous", new Fuel(97.17, "subbituminous", "coal"),
            "lignite", new Fuel(97.72, "lignite", "coal"),
            "waste coal", new Fuel(93.28, "coal"),
            "petroleum coke", new Fuel(102.41, "coal"),
            "natural gas", new Fuel(53.06, "gas"),
            "distillate fuel oil", new Fuel(73.96, "distillate", "oil"),
            "residual fuel oil", new Fuel(75.10, "residual", "oil"),
            "nuclear fuel", new Fuel(0, "uranium"),
            "biomass", new Fuel(0, "biomass"));

    private record Plant(String name, String technology) {}

    private static final Map<String, Plant> PLANTS = Map.of(
            "nuclear", new Plant("nuclear", "nuclear"),
            "coal steam", new Plant("coal_steam", "steam"),
            "igcc", new Plant("coal_steam", "steam"),
            "combined cycle", new Plant("combined_cycle", "steam"),
            "o/g steam", new Plant("oil_gas_steam", "steam"),
            "biomass", new Plant("biomass", "steam"),
            "combustion turbine", new Plant("turbine", "turbine"));

    void run() {
        draft.credits.add(
                "US Environmental Protection Agency, National Electric Energy Data System (NEEDS); public domain.");
        ImportOptions.requireKnown(
                "--fuel-price",
                options.fuelPrices().keySet(),
                FUELS.values().stream()
                        .flatMap(fuel -> List.of(fuel.priceNames()).stream())
                        .toList(),
                draft.problems);
        ImportOptions.requireKnown(
                "--variable-cost",
                options.variableCosts().keySet(),
                PLANTS.values().stream().map(Plant::name).toList(),
                draft.problems);
        Map<String, Double> leftOutMw = new TreeMap<>();
        Set<String> unpriced = new TreeSet<>();
        for (Row unit : inRegion()) {
            if (unit.amount("Capacity (MW)") > 0 && !add(unit, unpriced)) {
                leftOutMw.merge(unit.text("PlantType"), unit.amount("Capacity (MW)"), Double::sum);
            }
        }
        if (!unpriced.isEmpty()) {
            draft.problems.add(
                    "--fuel-price",
                    "NEEDS has no fuel prices, and its units here burn " + Words.list(unpriced) + ".",
                    "Give each in $/MMBtu: --fuel-price "
                            + unpriced.stream().map(fuel -> fuel + "=PRICE").collect(Collectors.joining(",")) + ".");
        }
        if (unpriced.isEmpty() && draft.units.isEmpty()) {
            draft.problems.add(
                    sheet.table().place(), "No unit here burns a fuel that can be priced.", "Choose another --region.");
        }
        if (!leftOutMw.isEmpty()) {
            draft.lost.add("NEEDS units that lack a fuel price, a heat rate, a profile or an energy limit, in MW: "
                    + leftOutMw.entrySet().stream()
                            .map(each -> String.format(Locale.ROOT, "%s %.0f", each.getKey(), each.getValue()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        draft.lost.add(
                "The years in which NEEDS units start and retire, and carbon capture. Every unit on the sheet is in service.");
        draft.notes.add(
                "A NEEDS unit burns the first of its fuels. Its SO2 is its permit rate, and its NOx the rate of mode 1.");
        draft.units.stream().map(Draft.Unit::technology).distinct().sorted().forEach(this::addTechnology);
    }

    private List<Row> inRegion() {
        Set<String> all = sheet.rows().stream()
                .map(unit -> unit.text("Region Name"))
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> groups = all.stream()
                .map(region -> region.replaceFirst("_.*", ""))
                .distinct()
                .toList();
        String cure = "Give --region with the start of their names: " + Words.list(groups) + ".";
        if (options.regions().isEmpty() && groups.size() > 1) {
            throw new InputException(sheet.table().place(), "The units lie in " + all.size() + " regions.", cure);
        }
        for (String region : options.regions()) {
            if (all.stream().noneMatch(name -> Words.fold(name).startsWith(Words.fold(region)))) {
                throw new InputException("--region", "No region starts with " + Words.quote(region) + ".", cure);
            }
        }
        if (!options.regions().isEmpty()) {
            all.removeIf(name -> options.regions().stream()
                    .noneMatch(region -> Words.fold(name).startsWith(Words.fold(region))));
        }
        draft.notes.add("The NEEDS regions are " + String.join(", ", all) + ".");
        return sheet.rows().stream()
                .filter(unit -> all.contains(unit.text("Region Name")))
                .toList();
    }

    private boolean add(Row unit, Set<String> unpriced) {
        Plant plant = PLANTS.get(Words.fold(unit.text("PlantType")));
        String fuelName = unit.text(MARKER).replaceFirst("(?s),.*", "");
        Fuel fuel = FUELS.get(Words.fold(fuelName));
        if (plant == null || fuel == null || unit.amount("Heat Rate (Btu/kWh)") == 0) {
            return false;
        }
        List<String> priceNames = List.of(fuel.priceNames());
        Optional<Double> price = priceNames.stream()
                .flatMap(name -> Optional.ofNullable(options.fuelPrices().get(name)).stream())
                .findFirst();
        if (price.isEmpty()) {
            if (!priceNames.contains("biomass")) {
                unpriced.add(priceNames.get(priceNames.size() - 1));
            }
            return false;
        }
        if (!options.variableCosts().containsKey(plant.name())) {
            draft.placeholders.add("Running costs besides fuel are 0 wherever --variable-cost gave none.");
        }
        double heatRate = unit.amount("Heat Rate (Btu/kWh)") / 1000;
        Emissions emissions = new Emissions(
                heatRate * fuel.co2KgPerMmbtu() / 1000,
                heatRate * unit.amount("SO2 Permit Rate (lbs/mmBtu)", 0) * Draft.TONNES_PER_POUND,
                heatRate * unit.amount("Mode 1 NOx Rate (lbs/mmBtu)", 0) * Draft.TONNES_PER_POUND);
        draft.units.add(new Draft.Unit(
                unit.text("UniqueID_Final"),
                plant.technology(),
                fuelName,
                unit.amount("Capacity (MW)"),
                heatRate,
                price.get(),
                options.variableCosts().getOrDefault(plant.name(), 0.0),
                emissions));
        return true;
    }

    private void addTechnology(String name) {
        if (name.equals("turbine")) {
            draft.addStacked(name, "fast");
        } else {
            Keys keys = draft.addStacked(name, "slow").withRamps(SLOW_RAMP_UP, SLOW_RAMP_DOWN);
            draft.markPlaceholder(keys, "The ramps of nuclear and steam plants, which are the SMART-Invest paper's.");
        }
    }
}
