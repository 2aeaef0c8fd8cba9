package dev.gridwright.studies.operating;

import dev.gridwright.invest.Candidate;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.output.OutputColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One row for a priced plan, the same in a search's path, a grid and a reserve curve. Counters come first. */
final class EvaluationColumns {
    private static final List<String> AFTER_CAPACITIES = List.of(
            "reserve",
            "total_cost",
            "investment_cost",
            "operating_cost",
            "unserved_mwh",
            "co2_tonnes",
            "load_mwh",
            "renewable_share",
            "objective");

    private EvaluationColumns() {}

    static List<OutputColumn> of(PowerSystem system, String... counters) {
        Stream<String> capacities = system.technologies().stream().map(each -> "capacity_" + each.name());
        return Stream.concat(
                        Stream.of(counters).map(name -> new OutputColumn(name, OutputColumn.Type.INTEGER)),
                        Stream.concat(capacities, AFTER_CAPACITIES.stream())
                                .map(name -> new OutputColumn(name, OutputColumn.Type.NUMBER)))
                .toList();
    }

    static Object[] row(Evaluation evaluation, Number... counters) {
        List<Object> cells = new ArrayList<>(List.of(counters));
        cells.addAll(evaluation.candidate().capacities());
        cells.addAll(List.of(
                evaluation.candidate().reserveFactor(),
                evaluation.totalCost(),
                evaluation.investmentCost(),
                evaluation.operatingCost(),
                evaluation.unservedMwh(),
                evaluation.co2Tonnes(),
                evaluation.loadMwh(),
                evaluation.renewableShare(),
                evaluation.objective()));
        return cells.toArray();
    }

    /** The reverse of {@link #row}, from the columns after the counters. */
    static Evaluation read(List<Column> columns, int row) {
        List<Double> cells = columns.stream().map(column -> column.number(row)).toList();
        int reserve = cells.size() - AFTER_CAPACITIES.size();
        return new Evaluation(
                new Candidate(cells.subList(0, reserve), cells.get(reserve)),
                cells.get(reserve + 2),
                cells.get(reserve + 3),
                cells.get(reserve + 4),
                cells.get(reserve + 5),
                cells.get(reserve + 6),
                cells.get(reserve + 7),
                cells.get(reserve + 8));
    }
}
