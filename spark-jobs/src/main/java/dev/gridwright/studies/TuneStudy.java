package dev.gridwright.studies;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.gridwright.files.InputException;
import dev.gridwright.invest.Effort;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Range;
import dev.gridwright.invest.ReserveTuning;
import dev.gridwright.runs.Machines;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.runs.Workload;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.tables.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Finds the best reserve factor for the given capacities. */
public final class TuneStudy extends OperatingStudy {
    private static final String TABLE = "reserve";
    private static final int MOST_FACTORS = 10_000;

    /** The printed curve has about this many rows; the table has all. */
    private static final int ROWS_PRINTED = 13;

    private final Range factors;

    public TuneStudy(Scenario scenario, Range factors) {
        super(scenario);
        this.factors = factors;
        if (factors.first() <= 0 || factors.size() > MOST_FACTORS) {
            throw new InputException(
                    "--range",
                    "Reserve factors must be above 0, and at most " + figure(MOST_FACTORS) + " are scanned.",
                    "Write, for example, --range 0.9:1.3:0.01.");
        }
    }

    @Override
    public String command() {
        return "tune";
    }

    @Override
    boolean searches() {
        return false;
    }

    @Override
    public List<Object> refinements() {
        return List.of(factors);
    }

    @Override
    public List<String> tables() {
        return List.of(FullSimulation.TABLE, TABLE);
    }

    @Override
    public Workload workload(boolean timed) {
        return simulations(ReserveTuning.mostEvaluations(factors) + 1, timed);
    }

    @Override
    public JsonObject run(RunFolder folder, Machines workers, Progress progress) throws IOException {
        progress.status("Scanning the reserve factors");
        ReserveTuning.Result tuned;
        Effort effort;
        try (Evaluator evaluator = evaluator(1, folder, workers, progress)) {
            tuned = ReserveTuning.run(evaluator, factors);
            effort = evaluator.effort();
        }
        JsonArray curve = new JsonArray();
        try (TableWriter table = folder.table(TABLE, EvaluationColumns.of(operated.system()))) {
            for (Evaluation point : tuned.curve()) {
                table.write(EvaluationColumns.row(point));
                JsonObject entry = new JsonObject();
                entry.addProperty("reserve", point.candidate().reserveFactor());
                entry.addProperty("total_cost", point.totalCost());
                entry.addProperty("unserved_mwh", point.unservedMwh());
                curve.add(entry);
            }
            table.commit();
        }
        JsonObject summary =
                FullSimulation.run(tuned.best().candidate().applyTo(operated), effort, folder, workers, progress);
        summary.add("curve", curve);
        int place = tuned.curve().indexOf(tuned.best());
        if (curve.size() > 1 && (place == 0 || place == curve.size() - 1)) {
            PlanSummary.warn(summary, "The best factor lies at the edge of the range. Widen --range to see beyond it.");
        }
        return summary;
    }

    @Override
    public String describe(JsonObject summary) {
        double best = summary.get("reserve").getAsDouble();
        TextTable table = new TextTable().row("Reserve", "$ a year", "Over the best", "Unserved MWh");
        double printedStep = factors.step() * Math.ceil(factors.size() / ROWS_PRINTED);
        for (JsonElement element : summary.getAsJsonArray("curve")) {
            JsonObject point = element.getAsJsonObject();
            double factor = point.get("reserve").getAsDouble();
            double cost = point.get("total_cost").getAsDouble();
            double steps = (factor - factors.first()) / printedStep;
            if (factor == best || Math.abs(steps - Math.rint(steps)) < 1e-6) {
                table.row(
                        String.format(Locale.ROOT, "%.4f", factor),
                        figure(cost),
                        factor == best
                                ? "best"
                                : figure(cost - summary.get("total_cost").getAsDouble()),
                        figure(point.get("unserved_mwh").getAsDouble()));
            }
        }
        return "Best reserve factor: " + best + "\n\n" + table + "\n" + super.describe(summary);
    }
}
