package dev.gridwright.dispatch;

import dev.gridwright.series.Partition;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.system.PowerSystem;
import java.util.List;

/** All that a simulation needs: the plant, the weather, the operator's rules and the forced outages. */
public record OperatingCase(PowerSystem system, SeriesSet series, Operation operation, Outages outages) {
    /** With plant that never fails. */
    public OperatingCase(PowerSystem system, SeriesSet series, Operation operation) {
        this(system, series, operation, Outages.NONE);
    }

    public OperatingCase with(PowerSystem other) {
        return new OperatingCase(other, series, operation, outages);
    }

    public OperatingCase with(SeriesSet other) {
        return new OperatingCase(system, other, operation, outages);
    }

    public OperatingCase with(Operation other) {
        return new OperatingCase(system, series, other, outages);
    }

    public OperatingCase with(Outages other) {
        return new OperatingCase(system, series, operation, other);
    }

    public List<Partition> partitions() {
        return Partition.of(series.timeline(), operation.partitions());
    }
}
