package dev.gridwright.studies;

import com.google.gson.JsonObject;
import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Operation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.parallel.Workers;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.Provenance;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.runs.Study;
import dev.gridwright.runs.Workload;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.system.Technology;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the studies of the hourly operating model share. Each ends with one plan, simulated in full. */
abstract class OperatingStudy implements Study {
    private static final int MOST_VARIABLES_FOR_OJALGO = 1000;

    final Scenario scenario;
    final OperatingCase operated;

    OperatingStudy(Scenario scenario) {
        this.scenario = scenario;
        operated = scenario.operatingCase();
    }

    /** Whether it uses the scenario's search settings. */
    abstract boolean searches();

    @Override
    public List<Object> inputs() {
        return List.of(operated);
    }

    @Override
    public final Provenance provenance() {
        List<String> warnings = new ArrayList<>(searches() ? scenario.warnings() : scenario.warningsWithoutSearch());
        long variables = (long) operated.operation().horizonHours()
                * operated.system().technologies().stream()
                        .mapToInt(each -> each instanceof Technology.Dispatchable plant
                                ? plant.bands().size()
                                : 1)
                        .sum();
        if (operated.operation().solver() == Operation.Solver.OJALGO && variables > MOST_VARIABLES_FOR_OJALGO) {
            warnings.add("operation.solver: ojAlgo needs seconds or more for each hour of a lookahead with " + variables
                    + " variables. The kernel or highs would be far faster.");
        }
        return Provenance.of(scenario, warnings);
    }

    /** The work of so many simulations, each a task for each partition. */
    final Workload simulations(long count, boolean timed) {
        double seconds = timed ? TimedSample.secondsPerSimulation(List.of(operated)) : 0;
        return new Workload(count * operated.operation().partitions(), count, count * seconds);
    }

    final Evaluator evaluator(int search, RunFolder folder, Workers workers, Progress progress) throws IOException {
        return new Evaluator(
                operated,
                workers,
                new SavedEvaluations(folder.checkpoints(), search),
                evaluator -> progress.status(evaluator.effort().evaluations() + " plans priced; the cheapest costs $"
                        + TextTable.figure(evaluator.best().totalCost()) + " a year"));
    }

    @Override
    public String describe(JsonObject summary) {
        return new PlanText(summary).toString();
    }
}
