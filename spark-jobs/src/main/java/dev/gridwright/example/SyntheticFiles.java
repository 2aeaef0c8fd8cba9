package dev.gridwright.example;

import static dev.gridwright.tables.output.OutputColumn.Type.NUMBER;
import static dev.gridwright.tables.output.OutputColumn.Type.TEXT;
import static dev.gridwright.tables.output.OutputColumn.Type.TIME;

import dev.gridwright.files.Location;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.synthetic.SyntheticStack;
import dev.gridwright.synthetic.SyntheticYear;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableFormat;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the files in {@code data}, whose README has the command. */
public final class SyntheticFiles {
    static final long BUNDLED_SEED = 1;

    private static final List<TableFormat> CSV = List.of(TableFormat.CSV);

    private SyntheticFiles() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 1 || args.length > 2 || (args.length == 2 && !args[1].matches("-?\\d{1,18}"))) {
            System.err.println("Usage: SyntheticFiles FOLDER [SEED]");
            System.exit(2);
        }
        write(Location.of(args[0]), args.length == 2 ? Long.parseLong(args[1]) : BUNDLED_SEED);
    }

    static void write(Location folder, long seed) throws IOException {
        writeYear(folder, SyntheticYear.generate(seed));
        writeStack(folder, SyntheticStack.generate(seed));
    }

    private static void writeYear(Location folder, SeriesSet year) throws IOException {
        List<OutputColumn> columns = new ArrayList<>(List.of(new OutputColumn("time", TIME)));
        Stream.of("load_mw", "load_day_ahead_mw", "wind", "wind_day_ahead", "solar", "solar_day_ahead")
                .forEach(name -> columns.add(new OutputColumn(name, NUMBER)));
        try (TableWriter table = TableWriter.open(folder, "synthetic-pjm-year", CSV, columns)) {
            for (int t = 0; t < year.timeline().hours(); t++) {
                List<Object> row = new ArrayList<>(List.of(SyntheticYear.START.plus(Duration.ofHours(t))));
                for (HourlySeries series : List.of(year.load(), year.profile("wind"), year.profile("solar"))) {
                    row.add(series.actual()[t]);
                    row.add(Objects.requireNonNull(series.dayAhead())[t]);
                }
                table.write(row.toArray());
            }
            table.commit();
        }
    }

    private static void writeStack(Location folder, List<SyntheticStack.Unit> units) throws IOException {
        List<OutputColumn> columns = List.of(
                new OutputColumn("unit", TEXT),
                new OutputColumn("technology", TEXT),
                new OutputColumn("capacity", NUMBER),
                new OutputColumn("marginal_cost", NUMBER),
                new OutputColumn("co2", NUMBER));
        try (TableWriter table = TableWriter.open(folder, "synthetic-pjm-stack", CSV, columns)) {
            for (SyntheticStack.Unit unit : units) {
                table.write(
                        unit.name(), unit.technology(), unit.capacityMw(), unit.marginalCostPerMwh(), unit.co2PerMwh());
            }
            table.commit();
        }
    }
}
