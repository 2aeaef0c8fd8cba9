package dev.gridwright.studies.operating;

import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.samples.Sample;
import dev.gridwright.samples.SampledResult;
import dev.gridwright.scenario.operating.Sampling;
import dev.gridwright.scenario.operating.WeatherFile;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One row for each sample in which the chosen plan was simulated. */
final class SampleTable {
    static final String NAME = "samples";

    private record Figure(String name, ToDoubleFunction<SimulationResult> of) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("total_cost", SimulationResult::totalCost),
            new Figure("operating_cost", SimulationResult::operatingCost),
            new Figure("unserved_mwh", SimulationResult::unservedMwh),
            new Figure("shortage_hours", SimulationResult::shortageHours),
            new Figure("shortage_days", SimulationResult::shortageDays),
            new Figure("worst_event_mwh", SampleSummary::worstEventMwh),
            new Figure("co2_tonnes", result -> result.emissionsTonnes().co2()),
            new Figure("renewable_share", SimulationResult::renewableShare));

    private final List<WeatherFile.Year> years;
    private final List<Object[]> rows = new ArrayList<>();

    SampleTable(Sampling sampling) {
        years = sampling.years();
    }

    void add(String set, SampledResult result) {
        for (int place = 0; place < result.samples().size(); place++) {
            Sample sample = result.samples().get(place);
            SimulationResult own = result.results().get(place);
            List<Object> cells = new ArrayList<>(List.of(
                    set, place, years.isEmpty() ? "" : years.get(sample.year()).name(), sample.draw()));
            FIGURES.forEach(figure -> cells.add(figure.of.applyAsDouble(own)));
            rows.add(cells.toArray());
        }
    }

    void write(RunFolder folder) throws IOException {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                new OutputColumn("set", OutputColumn.Type.TEXT),
                new OutputColumn("sample", OutputColumn.Type.INTEGER),
                new OutputColumn("year", OutputColumn.Type.TEXT),
                new OutputColumn("draw", OutputColumn.Type.INTEGER)));
        FIGURES.forEach(figure -> columns.add(new OutputColumn(figure.name, OutputColumn.Type.NUMBER)));
        try (TableWriter table = folder.table(NAME, columns)) {
            for (Object[] row : rows) {
                table.write(row);
            }
            table.commit();
        }
    }
}
