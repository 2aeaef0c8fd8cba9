package dev.gridwright.studies;

import com.google.gson.JsonObject;
import dev.gridwright.invest.Effort;
import dev.gridwright.runs.Machines;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.runs.Workload;
import dev.gridwright.scenario.Scenario;
import java.io.IOException;
import java.util.List;

/** Operates the given capacities through the series. */
public final class SimulateStudy extends OperatingStudy {
    public SimulateStudy(Scenario scenario) {
        super(scenario);
    }

    @Override
    public String command() {
        return "simulate";
    }

    @Override
    boolean searches() {
        return false;
    }

    @Override
    public List<String> tables() {
        return List.of(FullSimulation.TABLE);
    }

    @Override
    public Workload workload(boolean timed) {
        return simulations(1, timed);
    }

    @Override
    public JsonObject run(RunFolder folder, Machines workers, Progress progress) throws IOException {
        return FullSimulation.run(operated, Effort.NONE, folder, workers, progress);
    }
}
