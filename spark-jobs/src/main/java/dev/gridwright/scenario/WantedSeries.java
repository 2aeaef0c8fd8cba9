package dev.gridwright.scenario;

import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.tables.hourly.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A series that a model needs, with the keys that say where it is. */
public record WantedSeries(String name, Measure.Kind kind, Section keys) {
    /** The load, and then each profile or inflow under the name of its technology. */
    public static List<WantedSeries> ofSystem(Section scenario) {
        List<WantedSeries> wanted = new ArrayList<>();
        scenario.get("load", Section.class)
                .ifPresent(keys -> wanted.add(new WantedSeries("load", Measure.Kind.LOAD, keys)));
        Section technologies = scenario.section("technologies");
        for (String name : technologies.keys()) {
            ofTechnology(name, technologies.section(name)).ifPresent(wanted::add);
        }
        return wanted;
    }

    /** Its profile or its inflow, if it has one. */
    public static Optional<WantedSeries> ofTechnology(String name, Section technology) {
        return technology
                .get("profile", Section.class)
                .map(keys -> new WantedSeries(name, Measure.Kind.PROFILE, keys))
                .or(() -> technology
                        .get("inflow", Section.class)
                        .map(keys -> new WantedSeries(name, Measure.Kind.GENERATION, keys)));
    }

    /** A column of the scenario's series that a cell of another table names. */
    public static WantedSeries column(String column, Measure.Kind kind, String place) {
        Section actual = new Section(place);
        actual.put("column", column, place, true);
        Section keys = new Section(place);
        keys.put("actual", actual, place, true);
        return new WantedSeries(column, kind, keys);
    }
}
