package dev.gridwright.dispatch;

import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Band;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Policy;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Systems small enough to work on paper. */
public final class TinyCases {
    public static final double PENALTY = 3000;

    private TinyCases() {}

    public static Technology.Dispatchable fast(String name, double mw, double price) {
        return plant(name, mw, Technology.Speed.FAST, Ramp.UNLIMITED, Offer.at(price));
    }

    public static Technology.Dispatchable plant(
            String name, double mw, Technology.Speed speed, Ramp ramp, Offer offer) {
        return new Technology.Dispatchable(name, mw, null, speed, ramp, List.of(new Band(1, offer)));
    }

    public static Technology.Storage store(double mwh, double hours, double efficiency) {
        return new Technology.Storage("store", mwh, null, hours, efficiency, efficiency, 0, 0);
    }

    public static Operation rules(int horizon, int notice) {
        return Operation.DEFAULT.withLookahead(horizon, notice);
    }

    public static OperatingCase of(Operation rules, HourlySeries load, Technology... technologies) {
        return of(rules, load, Map.of(), technologies);
    }

    public static OperatingCase of(
            Operation rules, HourlySeries load, Map<String, HourlySeries> profiles, Technology... technologies) {
        return new OperatingCase(
                new PowerSystem(List.of(technologies), Policy.NONE, PENALTY),
                new SeriesSet(new Timeline(null, load.actual().length), load, profiles),
                rules);
    }

    public static List<DispatchedHour> hours(OperatingCase operated) {
        List<DispatchedHour> hours = new ArrayList<>();
        operated.partitions().forEach(partition -> new Simulation(operated).run(partition, hours::add));
        return hours;
    }

    /** The operating cost of the series itself, not of a year like it. */
    public static double seriesCost(OperatingCase operated) {
        return new Simulation(operated).run().operatingCost()
                * operated.series().timeline().years();
    }
}
