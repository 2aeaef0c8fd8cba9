package dev.gridwright.studies.operating;

import dev.gridwright.dispatch.DispatchedHour;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.system.Technology;
import dev.gridwright.tables.output.OutputColumn;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The columns of the hourly table, and how each is filled. */
final class HourlyColumns {
    private final List<OutputColumn> columns = new ArrayList<>();
    private final List<Function<DispatchedHour, Object>> cells = new ArrayList<>();

    HourlyColumns(OperatingCase operated) {
        add("hour", OutputColumn.Type.INTEGER, DispatchedHour::row);
        Instant start = operated.series().timeline().start();
        if (start != null) {
            add("time", OutputColumn.Type.TIME, hour -> start.plus(hour.row(), ChronoUnit.HOURS));
        }
        add("load_mw", OutputColumn.Type.NUMBER, DispatchedHour::loadMw);
        add("price_per_mwh", OutputColumn.Type.NUMBER, DispatchedHour::pricePerMwh);
        add("unserved_mw", OutputColumn.Type.NUMBER, DispatchedHour::unservedMw);
        add("dumped_mw", OutputColumn.Type.NUMBER, DispatchedHour::dumpedMw);
        List<Technology> technologies = operated.system().technologies();
        for (int index = 0; index < technologies.size(); index++) {
            addTechnology(technologies.get(index), index);
        }
    }

    private void addTechnology(Technology technology, int index) {
        String name = technology.name();
        add(name + "_output_mw", OutputColumn.Type.NUMBER, hour -> hour.outputMw()[index]);
        if (technology instanceof Technology.Storage) {
            add(name + "_charge_mw", OutputColumn.Type.NUMBER, hour -> hour.chargeMw()[index]);
            add(name + "_level_mwh", OutputColumn.Type.NUMBER, hour -> hour.levelMwh()[index]);
        } else if (technology instanceof Technology.Variable) {
            add(name + "_curtailed_mw", OutputColumn.Type.NUMBER, hour -> hour.curtailedMw()[index]);
        } else if (technology instanceof Technology.Dispatchable plant && plant.speed() == Technology.Speed.SLOW) {
            add(name + "_committed_mw", OutputColumn.Type.NUMBER, hour -> hour.ceilingMw()[index]);
        }
    }

    private void add(String name, OutputColumn.Type type, Function<DispatchedHour, Object> cell) {
        columns.add(new OutputColumn(name, type));
        cells.add(cell);
    }

    List<OutputColumn> columns() {
        return List.copyOf(columns);
    }

    Object[] row(DispatchedHour hour) {
        return cells.stream().map(cell -> cell.apply(hour)).toArray();
    }
}
