package dev.gridwright.studies;

import com.google.gson.JsonObject;
import dev.gridwright.files.InputException;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Search;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.runs.Machines;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.runs.Workload;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.tables.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Finds the cheapest capacities, and the reserve factor with them if asked. */
public final class OptimizeStudy extends OperatingStudy {
    static final String TABLE = "search";

    private final SearchSpace space;
    private final boolean tunesReserve;

    public OptimizeStudy(Scenario scenario, boolean tunesReserve) {
        super(scenario);
        this.tunesReserve = tunesReserve;
        SearchSpace capacities = SearchSpace.ofInvestments(operated);
        space = tunesReserve ? capacities.withReserveFactor() : capacities;
        if (space.dimensions().isEmpty()) {
            throw new InputException(
                    scenario.file() + ", technologies",
                    "No technology has `invest`, so there is nothing to choose.",
                    "Add `invest` with its costs to those that may be built, or run `simulate`.");
        }
    }

    @Override
    public String command() {
        return "optimize";
    }

    @Override
    boolean searches() {
        return true;
    }

    @Override
    public List<Object> refinements() {
        return List.of(space, scenario.search());
    }

    @Override
    public List<String> tables() {
        return List.of(FullSimulation.TABLE, TABLE);
    }

    @Override
    public Workload workload(boolean timed) {
        return simulations(scenario.search().maxEvaluations(), timed);
    }

    @Override
    public JsonObject run(RunFolder folder, Machines workers, Progress progress) throws IOException {
        progress.status("Starting the search");
        Search.Result found;
        try (Evaluator evaluator = evaluator(1, folder, workers, progress)) {
            found = Search.run(evaluator, space, scenario.search());
        }
        try (TableWriter table = folder.table(TABLE, EvaluationColumns.of(operated.system(), "evaluation", "batch"))) {
            int number = 0;
            for (Evaluator.Step step : found.path()) {
                table.write(EvaluationColumns.row(step.evaluation(), ++number, step.batch()));
            }
            table.commit();
        }
        JsonObject summary = FullSimulation.run(
                found.best().candidate().applyTo(operated), found.effort(), folder, workers, progress);
        summary.addProperty("converged", found.converged());
        if (!found.converged()) {
            PlanSummary.warn(
                    summary,
                    "The search was still gaining at its limit of "
                            + scenario.search().maxEvaluations()
                            + " evaluations. Raise search.max_evaluations, and repeat the command on the same --out.");
        }
        return summary;
    }

    @Override
    public String describe(JsonObject summary) {
        String reserve = tunesReserve
                ? String.format(
                        Locale.ROOT,
                        "Reserve factor: %.3f\n",
                        summary.get("reserve").getAsDouble())
                : "";
        return super.describe(summary) + reserve + "Search: the cheapest plan of " + summary.get("evaluations")
                + " simulations\n";
    }
}
