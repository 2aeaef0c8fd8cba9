package dev.gridwright.imports;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Words;
import dev.gridwright.imports.Sheet.Row;
import dev.gridwright.series.Timeline;
import dev.gridwright.tables.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A GenX case with all its zones as one, in the layout of version 0.4 or in the older, flat one. */
final class GenxImport {
    private static final String LABELS =
            "zone|region|cluster|resource_type|mga|model|num_vre_bins|r_id|therm|vre|stor|must_run|hydro";
    private static final double HOURS_OF_A_NEW_STORE = 4;

    private enum Kind {
        THERMAL,
        VARIABLE,
        STORAGE,
        OTHER
    }

    private static final Map<String, Kind> FILES = Map.of(
            "thermal.csv",
            Kind.THERMAL,
            "vre.csv",
            Kind.VARIABLE,
            "must_run.csv",
            Kind.VARIABLE,
            "hydro.csv",
            Kind.VARIABLE,
            "storage.csv",
            Kind.STORAGE);

    private final Folder folder;
    private final Draft draft;
    private final Sheet demand;
    private final Sheet variability;
    private final Sheet fuels;
    private final Steps steps;
    private final List<String> skipped = new ArrayList<>();

    GenxImport(Folder folder, Draft draft) {
        this.folder = folder;
        this.draft = draft;
        demand = folder.required("system/Demand_data.csv", "system/Load_data.csv", "Demand_data.csv", "Load_data.csv");
        variability = folder.required("system/Generators_variability.csv", "Generators_variability.csv");
        fuels = folder.required("system/Fuels_data.csv", "Fuels_data.csv");
        steps = steps();
    }

    private static void requireRows(Sheet sheet, long rows) {
        if (sheet.table().rows() != rows || rows == 0) {
            throw new InputException(
                    sheet.table().place(),
                    "There are " + sheet.table().rows() + " rows, but the case's periods need " + Math.max(1, rows)
                            + ".",
                    "Make it agree with Rep_Periods and Timesteps_per_Rep_Period.");
        }
    }

    private Steps steps() {
        List<Row> rows = demand.rows();
        int periods = rows.isEmpty() ? 0 : (int) rows.get(0).amount("Rep_Periods");
        int length = rows.isEmpty() ? 0 : (int) rows.get(0).amount("Timesteps_per_Rep_Period");
        requireRows(demand, (long) periods * length);
        requireRows(variability, rows.size());
        requireRows(fuels, rows.size() + 1L);
        if (periods == 1) {
            return Steps.repeating(new double[] {length}, length, demand.table().place());
        }
        Optional<Sheet> map = folder.optional("system/Period_map.csv", "Period_map.csv")
                .filter(sheet -> sheet.table().rows() > 0);
        draft.notes.add("The " + periods + " representative periods are repeated "
                + (map.isPresent() ? "in the order of Period_map.csv." : "one after another, to fill their weights."));
        return map.map(sheet -> Steps.ofBlocks(sheet.rows().stream().mapToInt(row -> period(row, periods)), length))
                .orElseGet(() -> Steps.repeating(
                        rows.stream()
                                .limit(periods)
                                .mapToDouble(row -> row.amount("Sub_Weights"))
                                .toArray(),
                        length,
                        demand.table().place()));
    }

    private static int period(Row row, int periods) {
        double period = row.amount("Rep_Period_Index");
        if (period < 1 || period > periods) {
            throw new InputException(
                    row.place("Rep_Period_Index"), "There is no such period.", "Write 1 to " + periods + ".");
        }
        return (int) period - 1;
    }

    void run() {
        draft.credits.add(
                "A GenX case, under its own authors' terms. GenX's examples are by the GenX authors, GPL 2.0.");
        draft.timeline = new Timeline(null, steps.hours());
        addDemand();
        folder.optional("Generators_data.csv").ifPresent(sheet -> addResources(sheet, Optional.empty()));
        for (Location file : folder.find("resources").map(Folder::list).orElse(List.of())) {
            String name = Words.fold(file.name());
            if (name.endsWith(".csv") && !name.startsWith(".") && !name.startsWith("resource_")) {
                addResources(folder.read(file), Optional.of(FILES.getOrDefault(name, Kind.OTHER)));
            }
        }
        listLosses();
    }

    private void addDemand() {
        List<Column> zones = demand.table().columns().stream()
                .filter(column -> Words.fold(column.name()).matches("(demand|load)_mw_z\\d+"))
                .toList();
        if (zones.isEmpty()) {
            demand.column("Demand_MW_z1");
        }
        draft.setLoad(
                steps.hourly(
                        zones.stream().map(demand::numbers).reduce(Steps::sum).orElseThrow()),
                null);
        Row first = demand.rows().get(0);
        draft.settings.put(
                "unserved_cost", first.amount("Voll") * first.amount("Cost_of_Demand_Curtailment_per_MW", 1));
        if (zones.size() > 1) {
            draft.lost.add(
                    "The network between the " + zones.size() + " zones, with its limits, losses and expansion.");
        }
        if (demand.rows().stream()
                .skip(1)
                .anyMatch(row -> !row.text("Demand_Segment", "").isEmpty())) {
            draft.lost.add(
                    "The cheaper segments of demand curtailment. All unserved energy costs what the first does.");
        }
    }

    /** The flat layout has one file, with a column for each kind. */
    private static Kind kindByColumns(Row resource) {
        if (resource.amount("THERM", 0) > 0) {
            return Kind.THERMAL;
        }
        if (Stream.of("VRE", "MUST_RUN", "HYDRO").anyMatch(flag -> resource.amount(flag, 0) > 0)) {
            return Kind.VARIABLE;
        }
        return resource.amount("STOR", 0) > 0 ? Kind.STORAGE : Kind.OTHER;
    }

    private void addResources(Sheet sheet, Optional<Kind> kind) {
        for (Row resource : sheet.withoutBlanks().rows()) {
            String name = resource.text("Resource");
            switch (kind.orElseGet(() -> kindByColumns(resource))) {
                case THERMAL -> addThermal(name, resource);
                case VARIABLE ->
                    size(
                            draft.addVariable(name, 0, availability(name), null)
                                    .unless(0, "marginal_cost", resource.number("Var_OM_Cost_per_MWh", 0)),
                            resource,
                            1);
                case STORAGE -> addStorage(name, resource);
                case OTHER -> skipped.add(name);
            }
        }
        if (!kind.equals(Optional.of(Kind.OTHER))) {
            sheet.listUnread(draft, LABELS);
        }
    }

    /** GenX takes a resource without a column to be always available. */
    private double[] availability(String name) {
        double[] always = new double[steps.hours()];
        Arrays.fill(always, 1);
        return variability
                .find(name)
                .map(column -> steps.hourly(variability.numbers(column)))
                .orElse(always);
    }

    private void addThermal(String name, Row resource) {
        Keys keys = draft.add(name, "fast")
                .with("capacity", 0.0)
                .unless(0, "variable_cost", resource.amount("Var_OM_Cost_per_MWh", 0));
        String fuel = resource.text("Fuel", "None");
        if (!Words.fold(fuel).equals("none")) {
            // The first row is the fuel's CO2 content, and the rest are its prices.
            double[] column = fuels.numbers(fuels.column(fuel));
            double[] prices = steps.hourly(Arrays.copyOfRange(column, 1, column.length));
            double heatRate = resource.amount("Heat_Rate_MMBTU_per_MWh");
            keys.with("fuel_cost", Steps.mean(prices))
                    .with("heat_rate", heatRate)
                    .unless(0, "co2", heatRate * column[0]);
            if (Steps.varies(prices)) {
                draft.lost.add("The changes of fuel prices through the year. Each fuel takes its mean price.");
            }
        }
        if (Steps.mean(availability(name)) != 1) {
            draft.lost.add("The hourly availability of thermal plants. They are always fully available.");
        }
        size(
                keys.withRamps(resource.amount("Ramp_Up_Percentage", 1), resource.amount("Ramp_Dn_Percentage", 1)),
                resource,
                1);
    }

    private void addStorage(String name, Row resource) {
        double duration = resource.amount("Existing_Cap_MWh", 0) / resource.amount("Existing_Cap_MW", 0);
        double shortest = resource.amount("Min_Duration", 0);
        double longest = resource.limit("Max_Duration");
        boolean unsized = !(duration > 0 && Double.isFinite(duration));
        if (unsized) {
            duration = Math.max(shortest, longest > 0 ? Math.min(longest, HOURS_OF_A_NEW_STORE) : HOURS_OF_A_NEW_STORE);
        }
        double dischargeEfficiency = resource.efficiency("Eff_Down");
        Keys keys = draft.addStorage(
                        name, 0, duration * dischargeEfficiency, resource.efficiency("Eff_Up"), dischargeEfficiency)
                .unless(0, "charge_cost", resource.amount("Var_OM_Cost_per_MWh_In", 0))
                .unless(0, "discharge_cost", resource.amount("Var_OM_Cost_per_MWh", 0));
        size(keys, resource, duration);
        draft.notes.add(Draft.STORAGE_NOTE);
        if (unsized && shortest != longest) {
            draft.markPlaceholder(
                    keys, "The `hours` of new stores, on which their costs rest. GenX chooses power and energy apart.");
        }
    }

    /** @param perMw 1, or a store's MWh for each MW */
    private void size(Keys keys, Row resource, double perMw) {
        double existing = perMw * resource.amount("Existing_Cap_MW", 0);
        double min = Math.max(0, Math.max(perMw * resource.number("Min_Cap_MW", 0), resource.number("Min_Cap_MWh", 0)));
        double max = Math.max(
                existing,
                Math.min(
                        perMw * resource.limit("Max_Cap_MW"),
                        keys.has("hours") ? resource.limit("Max_Cap_MWh") : Double.POSITIVE_INFINITY));
        double yearlyCost = resource.amount("Inv_Cost_per_MWyr", 0) / perMw + resource.amount("Inv_Cost_per_MWhyr", 0);
        double fixedCost =
                resource.amount("Fixed_OM_Cost_per_MWyr", 0) / perMw + resource.amount("Fixed_OM_Cost_per_MWhyr", 0);
        keys.with("capacity", existing);
        if (resource.number("New_Build", 0) == 1) {
            keys.with("capacity", Math.max(existing, min))
                    .with("invest", Keys.invest(yearlyCost, existing, min, max).unless(0, "fixed_cost", fixedCost));
        }
        if (existing * fixedCost > 0) {
            draft.lost.add("The fixed costs of existing capacity, which cannot retire.");
        }
    }

    private void listLosses() {
        if (!skipped.isEmpty()) {
            draft.lost.add("Resources of other kinds: " + Words.list(skipped) + ".");
        }
        if (folder.find("resources/Hydro.csv").isPresent()
                || folder.find("resources/Must_run.csv").isPresent()) {
            draft.lost.add(
                    "Reservoirs and the duty to run. Hydro and must-run plants follow their series, and can be curtailed.");
        }
        List<String> rules = Stream.of(Optional.of(folder.location()), folder.find("policies"), folder.find("system"))
                .flatMap(place -> place.map(Folder::list).orElse(List.of()).stream())
                .map(Location::name)
                .filter(name -> Words.fold(name).matches(".*(cap|requirement|reserve|matching|slack).*\\.csv"))
                .toList();
        if (!rules.isEmpty()) {
            draft.lost.add(
                    "The policies and reserves in " + Words.list(rules) + ". For a CO2 cap, set `policy.co2_price`.");
        }
    }
}
