package dev.gridwright.studies.adp;

import dev.gridwright.adp.Envelope;
import dev.gridwright.adp.Evaluation;
import dev.gridwright.adp.TestedYear;
import dev.gridwright.adp.compare.Comparison;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Horizon;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The run's tables, but for the policy. Paths and years count from 1. */
record AdpTables(RunFolder folder, EnergyModel model) {
    static final String TRAINING = "training";
    static final String YEARS = "years";
    static final String BUILD_PLAN = "build_plan";
    static final String RESERVOIRS = "reservoirs";
    static final String COMPARISON = "comparison";

    private static final Set<String> TEXTS = Set.of("world", "name");
    private static final Set<String> COUNTS = Set.of("iteration", "path", "year", "hour");

    void writeTraining(List<Double> costs) throws IOException {
        try (TableWriter table = open(TRAINING, "iteration present_cost")) {
            for (int iteration = 0; iteration < costs.size(); iteration++) {
                table.write(iteration + 1, costs.get(iteration));
            }
            table.commit();
        }
    }

    void writeYears(Evaluation tested) throws IOException {
        String columns = "path year world investment_cost operating_cost unserved_mwh spilled_mwh co2_tonnes";
        try (TableWriter table = open(YEARS, columns)) {
            for (TestedYear year : tested.years()) {
                table.write(
                        year.path() + 1,
                        year.year() + 1,
                        model.worlds().get(year.world()).name(),
                        year.investmentCost(),
                        year.operatingCost(),
                        year.unservedMwh(),
                        year.spilledMwh(),
                        year.emissions().co2());
            }
            table.commit();
        }
    }

    void writeBuildPlan(Evaluation tested) throws IOException {
        try (TableWriter table = open(BUILD_PLAN, "path year world name built capacity generation_mwh")) {
            for (TestedYear year : tested.years()) {
                for (int facility = 0; facility < model.facilities().size(); facility++) {
                    table.write(
                            year.path() + 1,
                            year.year() + 1,
                            model.worlds().get(year.world()).name(),
                            model.facilities().get(facility).name(),
                            year.arrivals()[facility],
                            AdpSummary.finite(year.capacities()[facility]),
                            year.outputMwh()[facility]);
                }
            }
            table.commit();
        }
    }

    void writeReservoirs(Evaluation tested) throws IOException {
        String columns = "name year hour level_mwh lowest_level_mwh highest_level_mwh"
                + " water_value lowest_water_value highest_water_value";
        Horizon horizon = model.horizon();
        try (TableWriter table = open(RESERVOIRS, columns)) {
            for (int reservoir = 0; reservoir < tested.levelsMwh().size(); reservoir++) {
                String name = model.reservoirs().get(reservoir).name();
                Envelope level = tested.levelsMwh().get(reservoir);
                Envelope value = tested.waterValues().get(reservoir);
                for (int at = 0; at < level.mean().length; at++) {
                    table.write(
                            name,
                            at / horizon.steps() + 1,
                            horizon.endOf(at % horizon.steps()),
                            level.mean()[at],
                            level.lowest()[at],
                            level.highest()[at],
                            value.mean()[at],
                            value.lowest()[at],
                            value.highest()[at]);
                }
            }
            table.commit();
        }
    }

    void writeComparison(Comparison comparison) throws IOException {
        Horizon horizon = comparison.horizon();
        try (TableWriter table = open(COMPARISON, "name year hour policy_level_mwh myopic_level_mwh exact_level_mwh")) {
            for (int reservoir = 0; reservoir < model.reservoirs().size(); reservoir++) {
                String name = model.reservoirs().get(reservoir).name();
                for (int at = 0; at < horizon.years() * horizon.steps(); at++) {
                    table.write(
                            name,
                            at / horizon.steps() + 1,
                            horizon.endOf(at % horizon.steps()),
                            comparison.policy().meanLevelsMwh()[at][reservoir],
                            comparison.myopic().meanLevelsMwh()[at][reservoir],
                            comparison.optimum().meanLevelsMwh()[at][reservoir]);
                }
            }
            table.commit();
        }
    }

    private TableWriter open(String name, String columns) throws IOException {
        return folder.table(
                name, Arrays.stream(columns.split(" ")).map(AdpTables::column).toList());
    }

    private static OutputColumn column(String name) {
        OutputColumn.Type figure = COUNTS.contains(name) ? OutputColumn.Type.INTEGER : OutputColumn.Type.NUMBER;
        return new OutputColumn(name, TEXTS.contains(name) ? OutputColumn.Type.TEXT : figure);
    }
}
