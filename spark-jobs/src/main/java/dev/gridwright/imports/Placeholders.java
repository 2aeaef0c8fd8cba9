package dev.gridwright.imports;

import dev.gridwright.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes up, and marks, what a source lacks for a scenario that runs. */
final class Placeholders {
    private static final double WIND_PER_MW_YEAR = 140_000;
    private static final double OFFSHORE_PER_MW_YEAR = 260_000;
    private static final double SOLAR_PER_MW_YEAR = 70_000;
    private static final double BATTERY_PER_MWH_YEAR = 25_000;
    private static final double LOAD_SHARE_OF_FLEET = 0.5;
    private static final double LEAST_LOAD_MW = 100;
    private static final double BACKUP_SHARE_OF_PEAK = 1.1;

    private Placeholders() {}

    /** Lets wind or solar grow beyond what exists. Simulating what exists then costs no more than before. */
    static void allowGrowth(Draft draft, String name, Keys technology, double existingMw) {
        double yearlyCost = name.contains("solar") ? SOLAR_PER_MW_YEAR : WIND_PER_MW_YEAR;
        technology.with(
                "invest",
                Keys.invest(
                        name.contains("offshore") ? OFFSHORE_PER_MW_YEAR : yearlyCost,
                        existingMw,
                        0,
                        Double.POSITIVE_INFINITY));
        draft.markPlaceholder(technology, "The `yearly_cost` of new wind and solar.");
    }

    /** What a grid may build: more wind and solar where they stand, each with that site's profile, and batteries. */
    static void addGridChoices(Draft draft, Map<String, Keys> sitesByTechnology) {
        sitesByTechnology.forEach((name, sites) -> {
            double yearlyCost = name.contains("solar") ? SOLAR_PER_MW_YEAR : WIND_PER_MW_YEAR;
            Keys keys = draft.add(name, "variable")
                    .with("sites", sites)
                    .with("invest", Keys.invest(yearlyCost, 0, 0, 2000));
            draft.markPlaceholder(keys, "The `yearly_cost` and `max` of new wind and solar.");
        });
        List<String> buses = sitesByTechnology.values().stream()
                .flatMap(sites -> sites.names().stream())
                .distinct()
                .toList();
        if (!buses.isEmpty()) {
            Keys battery = draft.add("battery", "storage")
                    .with("sites", buses)
                    .with("hours", 4.0)
                    .with("charge_efficiency", 0.93)
                    .with("discharge_efficiency", 0.93)
                    .with("invest", Keys.invest(BATTERY_PER_MWH_YEAR, 0, 0, 4000));
            draft.markPlaceholder(battery, "All of `battery`.");
        }
        draft.settings.put("policy", Keys.of("renewable_share", 0.5).with("shortfall_cost", 500.0));
        draft.markPlaceholder("policy", "The renewable standard.");
    }

    /** Series alone lack plants, and a stack alone lacks a load. */
    static void complete(Draft draft) {
        if (!draft.settings.containsKey("load")) {
            addFlatLoad(draft);
        }
        if (draft.units.isEmpty()) {
            double peakMw = Arrays.stream(Objects.requireNonNull(draft.columns.get("load_mw")))
                    .max()
                    .orElseThrow();
            Keys gas = draft.add("gas", "fast")
                    .with("capacity", Math.ceil(BACKUP_SHARE_OF_PEAK * peakMw))
                    .with("marginal_cost", 80.0)
                    .with("co2", 0.4);
            draft.markPlaceholder(gas, "All of `gas`, which stands for every plant that runs on request.");
        }
        Keys battery = draft.addStorage("battery", 0, 4, 0.93, 0.93)
                .with("invest", Keys.of("yearly_cost", BATTERY_PER_MWH_YEAR));
        draft.markPlaceholder(battery, "All of `battery`, a candidate for `optimize`.");
    }

    private static void addFlatLoad(Draft draft) {
        if (draft.timeline == null) {
            draft.timeline = new Timeline(null, Timeline.HOURS_PER_YEAR);
        }
        double fleetMw =
                draft.units.stream().mapToDouble(Draft.Unit::capacityMw).sum()
                        + draft.technologies.values().stream()
                                .mapToDouble(keys -> keys.number("capacity"))
                                .sum();
        double[] loadMw = new double[draft.timeline.hours()];
        Arrays.fill(loadMw, Math.max(LEAST_LOAD_MW, Math.ceil(LOAD_SHARE_OF_FLEET * fleetMw)));
        draft.settings.put("synthetic", true);
        draft.setLoad(loadMw, null);
        draft.markPlaceholder("load", "The load is synthetic and flat. Import a file of load together with these.");
    }
}
