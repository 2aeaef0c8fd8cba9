package dev.gridwright.studies.markov;

import static dev.gridwright.tables.output.OutputColumn.Type.INTEGER;
import static dev.gridwright.tables.output.OutputColumn.Type.NUMBER;
import static dev.gridwright.tables.output.OutputColumn.Type.TEXT;

import com.google.gson.JsonObject;
import dev.gridwright.markov.Plan;
import dev.gridwright.markov.ScreeningPlan;
import dev.gridwright.markov.compare.Sample;
import dev.gridwright.markov.compare.Trial;
import dev.gridwright.markov.dispatch.Outcome;
import dev.gridwright.runs.Json;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The paper's Figure 6. Both plans meet the same fresh years. */
record ScreeningComparison(Trial markov, Trial screening, double screeningPrediction) {
    static final String TABLE = "comparison";
    private static final int YEARS = 50;

    private record Year(double totalCost, double operatingCost, double unservedMwh, double shortageHours) {
        static Year of(Plan plan, Outcome year) {
            return new Year(
                    plan.yearlyInvestmentCost() + year.cost(), year.cost(), year.unservedMwh(), year.shortageHours());
        }
    }

    static ScreeningComparison of(Plan plan, long seed) {
        ScreeningPlan screened = ScreeningPlan.of(plan.model());
        return new ScreeningComparison(
                Trial.of(plan, YEARS, seed), Trial.of(screened.plan(), YEARS, seed), screened.predictedCost());
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("years", YEARS);
        json.add("markov", json(markov, Year.of(markov.plan(), markov.expected()).totalCost));
        json.add("screening", json(screening, screeningPrediction));
        double[] ours = markov.totalCosts();
        double[] theirs = screening.totalCosts();
        json.add(
                "saving",
                Json.tree(Sample.of(IntStream.range(0, YEARS)
                        .mapToDouble(year -> theirs[year] - ours[year])
                        .toArray())));
        return json;
    }

    private static JsonObject json(Trial trial, double predictedCost) {
        JsonObject json = new JsonObject();
        json.add("capacity", MarkovSummary.finalCapacities(trial.plan()));
        json.addProperty("investment_cost", trial.plan().yearlyInvestmentCost());
        json.addProperty("predicted_cost", predictedCost);
        json.add("expected", Json.tree(Year.of(trial.plan(), trial.expected())));
        JsonObject simulated = new JsonObject();
        simulated.add("total_cost", Json.tree(Sample.of(trial.totalCosts())));
        simulated.add(
                "shortage_hours",
                Json.tree(Sample.of(trial.years().stream()
                        .mapToDouble(Outcome::shortageHours)
                        .toArray())));
        json.add("simulated", simulated);
        trial.onSeries().ifPresent(year -> json.add("series", Json.tree(Year.of(trial.plan(), year))));
        return json;
    }

    void write(RunFolder folder) throws IOException {
        List<OutputColumn> columns = List.of(
                new OutputColumn("plan", TEXT),
                new OutputColumn("year", INTEGER),
                new OutputColumn("total_cost", NUMBER),
                new OutputColumn("operating_cost", NUMBER),
                new OutputColumn("unserved_mwh", NUMBER),
                new OutputColumn("shortage_hours", NUMBER));
        try (TableWriter table = folder.table(TABLE, columns)) {
            write(table, "markov", markov);
            write(table, "screening", screening);
            table.commit();
        }
    }

    private static void write(TableWriter table, String name, Trial trial) throws IOException {
        for (int y = 0; y < YEARS; y++) {
            Year year = Year.of(trial.plan(), trial.years().get(y));
            table.write(name, y + 1, year.totalCost, year.operatingCost, year.unservedMwh, year.shortageHours);
        }
    }
}
