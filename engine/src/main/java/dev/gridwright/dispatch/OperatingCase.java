package dev.gridwright.dispatch;

import dev.gridwright.series.Partition;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.system.PowerSystem;
import java.util.List;

/** All that a simulation needs: the plant, the weather and the operator's rules. */
public record OperatingCase(PowerSystem system, SeriesSet series, Operation operation) {
    public OperatingCase with(PowerSystem other) {
        return new OperatingCase(other, series, operation);
    }

    public OperatingCase with(Operation other) {
        return new OperatingCase(system, series, other);
    }

    public List<Partition> partitions() {
        return Partition.of(series.timeline(), operation.partitions());
    }
}
