package dev.gridwright.benchmarks;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.files.Location;
import dev.gridwright.invest.Candidate;
import dev.gridwright.invest.foresight.ForesightProgram;
import dev.gridwright.scenario.Scenario;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One scenario's perfect-foresight LP, and its plan operated, to set beside {@code pypsa_foresight.py}'s. */
public final class ForesightBenchmark {
    private ForesightBenchmark() {}

    /** The scenario, and any settings. */
    public static void main(String[] args) {
        List<Setting> settings = Stream.of(args)
                .skip(1)
                .map(each -> Setting.parse("--set", each))
                .toList();
        Scenario scenario = new ScenarioReader().read(Location.of(args[0]), settings);
        OperatingCase operated = scenario.operatingCase();
        ForesightProgram.Result promised = ForesightProgram.solve(operated, scenario.targets());
        OperatingCase built =
                Candidate.of(operated).withCapacities(promised.capacities()).applyTo(operated);
        built.system()
                .technologies()
                .forEach(each -> System.out.printf(Locale.ROOT, "%-20s %,18.0f%n", each.name(), each.capacity()));
        System.out.printf(
                Locale.ROOT,
                "Promised $%,.0f, in %.1f s. Operated $%,.0f.%n",
                promised.totalCost(),
                promised.seconds(),
                new Simulation(built).run().totalCost());
    }
}
