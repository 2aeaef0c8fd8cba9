package dev.gridwright.invest;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A plan to be priced.
 *
 * @param capacities of every technology, in the system's order
 */
public record Candidate(List<Double> capacities, double reserveFactor) {
    public Candidate {
        capacities = List.copyOf(capacities);
    }

    /** The plan that a case states. */
    public static Candidate of(OperatingCase operated) {
        return new Candidate(
                operated.system().technologies().stream()
                        .map(Technology::capacity)
                        .toList(),
                operated.operation().reserveFactor());
    }

    public OperatingCase applyTo(OperatingCase base) {
        PowerSystem system = base.system();
        List<Technology> resized = IntStream.range(0, capacities.size())
                .mapToObj(index -> system.technologies().get(index).withCapacity(capacities.get(index)))
                .toList();
        return base.with(new PowerSystem(resized, system.policy(), system.unservedCostPerMwh()))
                .with(base.operation().withReserveFactor(reserveFactor));
    }
}
