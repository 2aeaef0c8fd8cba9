package dev.gridwright.scenario;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problem;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the load and the profiles. */
record SeriesLoader(Section scenario) {
    record Loaded(SeriesSet series, Map<Location, String> sha256, List<Repair> repairs, List<String> warnings) {}

    private Map<String, Section> profiles() {
        Map<String, Section> profiles = new LinkedHashMap<>();
        Section technologies = scenario.section("technologies");
        technologies
                .keys()
                .forEach(name -> technologies
                        .section(name)
                        .get("profile", Section.class)
                        .ifPresent(each -> profiles.put(name, each)));
        return profiles;
    }

    Object cacheKey() {
        return List.of(
                List.copyOf(profiles().keySet()),
                ResolvedYaml.plain(List.of(
                        scenario.section("series"),
                        scenario.section("load"),
                        List.copyOf(profiles().values()))));
    }

    Loaded load(Reading reading) {
        Table table = reading.table(scenario.section("series"), "file").orElse(null);
        reading.problems().throwIfAny();
        if (table == null) {
            throw new InputException(
                    scenario.place(), "No table of series is named.", "Add `series: {file: year.csv}`.");
        }
        Map<String, HourlySeries> profiles = new LinkedHashMap<>();
        HourlySeries load = series(scenario.section("load"), table, reading);
        profiles().forEach((name, keys) -> profiles.put(name, series(keys, table, reading)));
        reading.problems().throwIfAny();
        Timeline timeline =
                new Timeline(table.find("time").map(column -> column.time(0)).orElse(null), table.rows());
        return new Loaded(new SeriesSet(timeline, load, profiles), reading.sha256(), List.of(), List.of());
    }

    @SuppressWarnings("NullAway") // JDK 17 hides the annotation of a nullable array in another module.
    private static HourlySeries series(Section keys, Table table, Reading reading) {
        return new HourlySeries(
                keys.text("actual").map(name -> values(table, name, reading)).orElse(new double[table.rows()]),
                keys.text("day_ahead").map(name -> values(table, name, reading)).orElse(null),
                null,
                keys.get("error", Double.class).orElse(0.0));
    }

    private static double[] values(Table table, String name, Reading reading) {
        double[] values = new double[table.rows()];
        Column column = reading.problems().attempt(() -> table.column(name)).orElse(null);
        for (int row = 0; column != null && row < values.length; row++) {
            values[row] = column.number(row);
            if (!(values[row] >= 0)) {
                String place = column.place(row);
                reading.problems()
                        .addOfKind(
                                column,
                                () -> new Problem(
                                        place, "The value is blank, negative or not a number.", "Correct it."));
            }
        }
        return values;
    }
}
