package dev.gridwright.invest;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.samples.SampledCase;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Require;
import dev.gridwright.system.Steering;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A plan to be priced: what is built, and the rules of its operation that can be tuned.
 *
 * @param capacities of every technology, in the system's order
 * @param endValues by store; the others keep those of the case
 */
public record Candidate(
        List<Double> capacities, double reserveFactor, Map<String, List<Double>> endValues, Steering steering) {
    public Candidate {
        capacities = List.copyOf(capacities);
        endValues = Map.copyOf(endValues);
    }

    public Candidate(List<Double> capacities, double reserveFactor) {
        this(capacities, reserveFactor, Map.of(), Steering.NONE);
    }

    /** The plan that a case states. */
    public static Candidate of(OperatingCase operated) {
        return new Candidate(
                operated.system().technologies().stream()
                        .map(Technology::capacity)
                        .toList(),
                operated.operation().reserveFactor(),
                Map.of(),
                operated.operation().steering());
    }

    public Candidate withCapacities(List<Double> others) {
        return new Candidate(others, reserveFactor, endValues, steering);
    }

    Candidate withCapacity(int technology, double capacity) {
        List<Double> others = new ArrayList<>(capacities);
        others.set(technology, capacity);
        return withCapacities(others);
    }

    Candidate withReserveFactor(double factor) {
        return new Candidate(capacities, factor, endValues, steering);
    }

    Candidate withEndValues(String store, List<Double> values) {
        Map<String, List<Double>> others = new TreeMap<>(endValues);
        others.put(store, List.copyOf(values));
        return new Candidate(capacities, reserveFactor, others, steering);
    }

    Candidate with(Steering other) {
        return new Candidate(capacities, reserveFactor, endValues, other);
    }

    public OperatingCase applyTo(OperatingCase base) {
        PowerSystem system = base.system();
        Require.that(
                capacities.size() == system.technologies().size(),
                "a plan needs a capacity for each technology",
                capacities);
        List<Technology> resized = IntStream.range(0, capacities.size())
                .mapToObj(index -> system.technologies().get(index).withCapacity(capacities.get(index)))
                .toList();
        Map<String, List<Double>> allEndValues = new TreeMap<>(base.operation().endValues());
        allEndValues.putAll(endValues);
        return base.with(new PowerSystem(resized, system.policy(), system.unservedCostPerMwh()))
                .with(base.operation()
                        .withReserveFactor(reserveFactor)
                        .withEndValues(allEndValues)
                        .withSteering(steering));
    }

    public SampledCase applyTo(SampledCase sampled) {
        return sampled.with(applyTo(sampled.base()));
    }
}
