package dev.gridwright.imports;

import dev.gridwright.files.Words;
import dev.gridwright.imports.Sheet.Row;
import dev.gridwright.system.Emissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The RTS-GMLC test system on one bus, with a technology for each category of unit. */
final class RtsImport {
    static final String SIZE = "PMax MW";
    private static final double LONGEST_FAST_START_HOURS = 1;

    private final Folder source;
    private final Draft draft;
    private final RtsSeries series;

    /** @param source the folder {@code SourceData} */
    RtsImport(Folder source, Draft draft) {
        this.source = source;
        this.draft = draft;
        series = new RtsSeries(source, draft);
    }

    void addCredit() {
        draft.credits.add("RTS-GMLC, a test system and not a real grid: DOE/NREL/Alliance for Sustainable Energy."
                + " Its data-use notice must go with every copy of the data.");
        draft.notes.add("The system's times have no zone, and are written as UTC.");
        draft.settings.put("synthetic", true);
    }

    void run() {
        addCredit();
        Map<String, Double> areas = new LinkedHashMap<>();
        series.areas().forEach(area -> areas.put(area, Double.POSITIVE_INFINITY));
        RtsSeries.Pair load = series.total("the load", areas);
        draft.setLoad(load.actual(), load.dayAhead());
        source.required("gen.csv").rows().stream()
                .filter(unit -> unit.amount(SIZE) > 0)
                .collect(Collectors.groupingBy(
                        unit -> Words.fold(unit.text("Category")), LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addCategory);
        listLosses();
    }

    private void addCategory(String category, List<Row> units) {
        List<Row> following = new ArrayList<>();
        List<Row> thermal = new ArrayList<>();
        for (Row unit : units) {
            if (Words.fold(unit.text("Fuel")).equals("storage")) {
                addStorage(unit);
                draft.notes.add(Draft.STORAGE_NOTE);
            } else if (series.covers(unit.text("GEN UID"))) {
                following.add(unit);
            } else if (burnsFuel(unit)) {
                thermal.add(unit);
            }
        }
        if (!following.isEmpty()) {
            addVariable(draft.freeName(category), following);
        }
        if (!thermal.isEmpty()) {
            addThermal(draft.freeName(category), thermal);
        }
    }

    /** For a unit without a series. If it does not, it is listed as lost. */
    boolean burnsFuel(Row unit) {
        boolean burns = unit.amount("Fuel Price $/MMBTU") > 0;
        if (!burns) {
            draft.lost.add(
                    "The unit " + Words.quote(unit.text("GEN UID")) + ", which has neither a fuel price nor a series.");
        }
        return burns;
    }

    private static double totalMw(List<Row> units) {
        return units.stream().mapToDouble(unit -> unit.amount(SIZE)).sum();
    }

    private void addVariable(String name, List<Row> units) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        units.forEach(unit -> sizes.put(unit.text("GEN UID"), unit.amount(SIZE)));
        RtsSeries.Pair output = series.total(name, sizes);
        double capacityMw = totalMw(units);
        double[] dayAhead = output.dayAhead();
        Keys keys = draft.addVariable(
                        name,
                        capacityMw,
                        shares(output.actual(), capacityMw),
                        dayAhead == null ? null : shares(dayAhead, capacityMw))
                .unless(
                        0,
                        "marginal_cost",
                        units.stream()
                                        .mapToDouble(unit -> unit.amount("VOM", 0) * unit.amount(SIZE))
                                        .sum()
                                / capacityMw);
        if (name.equals("wind") || name.equals("solar_pv")) {
            Placeholders.allowGrowth(draft, name, keys, capacityMw);
        }
    }

    /** No unit exceeds its size, so only round-off is cut. */
    static double[] shares(double[] outputMw, double capacityMw) {
        return Arrays.stream(outputMw).map(mw -> Math.min(1, mw / capacityMw)).toArray();
    }

    private void addThermal(String name, List<Row> units) {
        double rampMw = 0;
        for (Row unit : units) {
            double heatRate = fullLoadHeatRate(unit);
            rampMw += Math.min(unit.amount(SIZE), 60 * unit.amount("Ramp Rate MW/Min"));
            draft.units.add(new Draft.Unit(
                    unit.text("GEN UID"),
                    name,
                    unit.text("Fuel"),
                    unit.amount(SIZE),
                    heatRate,
                    unit.amount("Fuel Price $/MMBTU"),
                    unit.amount("VOM", 0),
                    emissions(unit, heatRate)));
        }
        boolean fast = units.stream().allMatch(unit -> unit.amount("Start Time Cold Hr") <= LONGEST_FAST_START_HOURS);
        draft.addStacked(name, fast ? "fast" : "slow").withRamps(rampMw / totalMw(units), rampMw / totalMw(units));
        draft.notes.add(
                "Each thermal unit offers at its average heat rate at full output. Those that start within an hour are `fast`.");
    }

    /** In MMBtu/MWh: the average rate up to the first point of the curve, and then each step's incremental rate. */
    static double fullLoadHeatRate(Row unit) {
        double share = unit.positive("Output_pct_0", 1);
        double heat = share * unit.amount("HR_avg_0");
        for (int point = 1; unit.amount("Output_pct_" + point, 0) > share; point++) {
            double next = unit.amount("Output_pct_" + point);
            heat += (next - share) * unit.amount("HR_incr_" + point);
            share = next;
        }
        return heat / share / 1000;
    }

    Emissions emissions(Row unit, double heatRate) {
        return new Emissions(
                tonnes(unit, "CO2", heatRate), tonnes(unit, "SO2", heatRate), tonnes(unit, "NOX", heatRate));
    }

    private double tonnes(Row unit, String pollutant, double heatRate) {
        String column = "Emissions " + pollutant + " Lbs/MMBTU";
        if (Words.fold(unit.text(column, "")).equals("unit-specific")) {
            draft.lost.add("Emission rates that are given only as `Unit-specific`. They count as 0.");
            return 0;
        }
        return unit.amount(column, 0) * Draft.TONNES_PER_POUND * heatRate;
    }

    Keys addStorage(Row unit) {
        String name = unit.text("GEN UID");
        double capacityMwh = source.required("storage.csv").rows().stream()
                .filter(store -> store.text("GEN UID").equals(name)
                        && Words.fold(store.text("position", "head")).equals("head"))
                .mapToDouble(store -> 1000 * store.amount("Max Volume GWh"))
                .sum();
        if (capacityMwh == 0) {
            draft.problems.add(unit.place("GEN UID"), "This store has no volume in storage.csv.", "Add its row there.");
        }
        double oneWay = Math.sqrt(unit.positive("Storage Roundtrip Efficiency", 100) / 100);
        return draft.addStorage(
                unit.text("Category"), capacityMwh, capacityMwh * oneWay / unit.amount(SIZE), oneWay, oneWay);
    }

    private void listLosses() {
        int buses =
                source.optional("bus.csv").map(sheet -> sheet.table().rows()).orElse(0);
        int branches =
                source.optional("branch.csv").map(sheet -> sheet.table().rows()).orElse(0);
        draft.lost.add("The network: " + buses + " buses, " + branches
                + " branches, any DC links, and reactive power. `--network` keeps the grid.");
        draft.lost.add("Minimum outputs, minimum up and down times, start costs, part-load heat rates and outages.");
        draft.lost.add("The reserve products. `operation.reserve` plans for a margin over the load instead.");
        draft.lost.add(
                "The reservoirs of hydro and solar thermal plants, and the duty of hydro and rooftop solar to run."
                        + " Each follows its series, up to its size, and can be curtailed.");
        draft.lost.add("Pollutants other than CO2, SO2 and NOx.");
    }
}
