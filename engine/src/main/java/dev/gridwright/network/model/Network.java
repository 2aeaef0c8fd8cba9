package dev.gridwright.network.model;

import dev.gridwright.system.Policy;
import dev.gridwright.system.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that exists or may be built, with the rules and the weather under which it is operated. */
public record Network(
        List<Bus> buses,
        List<Line> lines,
        List<Generator> generators,
        List<Store> stores,
        Weather weather,
        Policy policy,
        Standard standard,
        double unservedCostPerMwh) {
    public Network {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        generators = List.copyOf(generators);
        stores = List.copyOf(stores);
        Require.positive("the number of buses", buses.size());
        Require.positive("the cost of unserved energy", unservedCostPerMwh);
    }

    public double loadMw(int bus, Day day, int hour) {
        return buses.get(bus).peakLoadMw() * weather.value(buses.get(bus).shape(), day, hour);
    }

    /** The sum over the buses of each one's largest load or infeed. */
    public double peakLoadMw() {
        Map<Integer, Double> peaks = new HashMap<>();
        return buses.stream()
                .mapToDouble(bus -> Math.abs(bus.peakLoadMw()) * peaks.computeIfAbsent(bus.shape(), weather::peak))
                .sum();
    }

    public double fixedCostPerYear() {
        return generators.stream().mapToDouble(Generator::fixedCostPerYear).sum();
    }
}
