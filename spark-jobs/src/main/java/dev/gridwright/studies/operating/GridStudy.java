package dev.gridwright.studies.operating;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.invest.Candidate;
import dev.gridwright.invest.Effort;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Grid;
import dev.gridwright.invest.GridScan;
import dev.gridwright.invest.Range;
import dev.gridwright.invest.Search;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.runs.Machines;
import dev.gridwright.runs.PartedTable;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.runs.Workload;
import dev.gridwright.scenario.operating.Scenario;
import dev.gridwright.studies.SideBySide;
import dev.gridwright.system.Technology;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Prices every point of a grid and, if asked, holds the search against it (section 3.4). */
public final class GridStudy extends OperatingStudy {
    private static final String TABLE = "grid";
    private static final double MOST_POINTS = 1e9;
    private static final int POINTS_SAMPLED = 50;

    private final Grid grid;
    private final List<SearchSpace> searches;

    /** An axis as the user named it. */
    public record NamedAxis(String technology, Range capacities) {}

    public GridStudy(Scenario scenario, List<NamedAxis> axes, boolean validates) {
        super(scenario);
        grid = gridOf(axes);
        searches = validates ? grid.searchSpaces(operated) : List.of();
    }

    private Grid gridOf(List<NamedAxis> named) {
        List<String> names =
                operated.system().technologies().stream().map(Technology::name).toList();
        Problems problems = new Problems();
        List<Grid.Axis> axes = new ArrayList<>();
        for (NamedAxis axis : named) {
            String place = "--axis " + axis.technology;
            int index = names.indexOf(axis.technology);
            if (index < 0) {
                problems.add(place, "The scenario has no such technology.", Words.suggest(axis.technology, names));
            } else if (axes.stream().anyMatch(earlier -> earlier.technology() == index)) {
                problems.add(place, "This technology has two axes.", "Keep one.");
            } else if (axis.capacities.first() < 0) {
                problems.add(place, "A capacity cannot be negative.", "Start the axis at 0 or above.");
            }
            axes.add(new Grid.Axis(index, axis.capacities));
        }
        Grid whole = new Grid(Candidate.of(operated), axes);
        if (whole.size() > MOST_POINTS) {
            problems.add(
                    "--axis",
                    "The grid has " + figure(whole.size()) + " points, and the limit is " + figure(MOST_POINTS) + ".",
                    "Take larger steps or fewer axes.");
        }
        problems.throwIfAny();
        return whole;
    }

    @Override
    public String command() {
        return "grid";
    }

    @Override
    boolean searches() {
        return !searches.isEmpty();
    }

    @Override
    public List<Object> inputs() {
        return List.of(super.inputs(), grid);
    }

    @Override
    public List<Object> refinements() {
        return searches() ? List.of(scenario.search(), scenario.targets()) : super.refinements();
    }

    @Override
    public List<String> tables() {
        return searches() ? tablesAnd(TABLE, OptimizeStudy.TABLE) : tablesAnd(TABLE);
    }

    @Override
    public Workload workload(boolean timed) {
        long points = (long) grid.size();
        Workload rest = simulations(
                1
                        + searches.stream()
                                .mapToLong(space -> scenario.search().evaluationLimit(space) - 1)
                                .sum(),
                false);
        List<OperatingCase> sample = new Random(scenario.seed())
                .longs(timed ? POINTS_SAMPLED : 0, 0, points)
                .mapToObj(index -> grid.point(index).applyTo(operated))
                .toList();
        long evaluations = points + rest.evaluations();
        double seconds = timed ? TimedSample.secondsPerSimulation(sample) : 0;
        return new Workload(
                grid.chunks() + rest.tasks(),
                evaluations,
                evaluations * seconds * samples().size());
    }

    @Override
    JsonObject run(PlanRun run, RunFolder folder, Machines workers, Progress progress) throws IOException {
        progress.status("Starting on " + figure(grid.size()) + " points");
        PartedTable table = folder.partedTable(TABLE, EvaluationColumns.of(operated.system(), "point"), grid);
        GridScan.Summary scan = new GridScan(run.sampled(), grid, new GridFiles(table))
                .run(workers, done -> progress.status("Grid: " + done + " of " + grid.chunks() + " tasks done"));
        folder.complete(table, grid.chunks());
        List<Search.Result> found = searches() ? search(run, folder, workers) : List.of();
        run.count(found.stream().map(Search.Result::effort).reduce(scan.effort(), Effort::plus));
        Evaluation best = scan.best().get(0);
        JsonObject summary = run.summarise(best.candidate());
        ChoiceSummary.addTargets(summary, best, scenario.targets());
        summary.addProperty("points", (long) grid.size());
        JsonArray bestPoints = new JsonArray();
        scan.best().forEach(point -> bestPoints.add(entry(point)));
        summary.add("best_points", bestPoints);
        if (searches()) {
            summary.add("validation", validation(found, best));
        }
        return summary;
    }

    private List<Search.Result> search(PlanRun run, RunFolder folder, Machines workers) throws IOException {
        List<Callable<Search.Result>> loops = IntStream.range(0, searches.size())
                .<Callable<Search.Result>>mapToObj(index -> () -> {
                    try (Evaluator evaluator = run.evaluator(index + 1)) {
                        return Search.run(evaluator, searches.get(index), scenario.search());
                    }
                })
                .toList();
        List<Search.Result> found = SideBySide.run(loops, workers);
        try (TableWriter table = folder.table(
                OptimizeStudy.TABLE, EvaluationColumns.of(operated.system(), "start", "evaluation", "batch"))) {
            for (int start = 0; start < found.size(); start++) {
                int number = 0;
                for (Evaluator.Step step : found.get(start).path()) {
                    table.write(EvaluationColumns.row(step.evaluation(), start + 1, ++number, step.batch()));
                }
            }
            table.commit();
        }
        return found;
    }

    private JsonArray validation(List<Search.Result> found, Evaluation bestPoint) {
        JsonArray validation = new JsonArray();
        for (int start = 0; start < found.size(); start++) {
            Search.Result result = found.get(start);
            JsonObject entry = entry(result.best());
            entry.add("start", onAxes(searches.get(start).start()));
            double excess = result.best().objective() - bestPoint.objective();
            entry.addProperty("over_best_point_percent", 100 * excess / Math.max(1, Math.abs(bestPoint.objective())));
            entry.addProperty("evaluations", result.effort().evaluations());
            entry.addProperty("converged", result.converged());
            validation.add(entry);
        }
        return validation;
    }

    private JsonObject entry(Evaluation evaluation) {
        JsonObject entry = new JsonObject();
        entry.add("capacity", onAxes(evaluation.candidate()));
        entry.addProperty("total_cost", evaluation.totalCost());
        return entry;
    }

    private JsonObject onAxes(Candidate candidate) {
        JsonObject capacities = new JsonObject();
        for (Grid.Axis axis : grid.axes()) {
            capacities.addProperty(
                    operated.system().technologies().get(axis.technology()).name(),
                    candidate.capacities().get(axis.technology()));
        }
        return capacities;
    }

    @Override
    public String describe(JsonObject summary) {
        return new GridText(summary) + "\nThe best grid point\n" + super.describe(summary);
    }
}
