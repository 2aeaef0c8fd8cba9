package dev.gridwright.benchmarks;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Operation;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.files.Location;
import dev.gridwright.invest.Candidate;
import dev.gridwright.invest.EndValueTuning;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.foresight.ForesightProgram;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How much of the gap between the plain lookahead and perfect foresight a tuned end value closes, once a 100-hour store
 * joins a scenario's own capacities. Its arguments are the scenario, the store's MWh, and any settings.
 */
public final class LongStorageBenchmark {
    private static final String STORE = "long";

    /** Twelve days, seen as well as tomorrow is: more than any end value can know. */
    private static final int FAR_HOURS = 288;

    private LongStorageBenchmark() {}

    public static void main(String[] args) {
        List<Setting> settings = Stream.of(args)
                .skip(2)
                .map(each -> Setting.parse("--set", each))
                .toList();
        OperatingCase stated =
                new ScenarioReader().read(Location.of(args[0]), settings).operatingCase();
        OperatingCase with = withStore(stated, Double.parseDouble(args[1]));
        double foresight = ForesightProgram.solve(with, List.of()).totalCost();
        print("Perfect foresight", foresight);
        try (Evaluator evaluator =
                new Evaluator(with, new PlainThreads(Runtime.getRuntime().availableProcessors()))) {
            EndValueTuning tuning = new EndValueTuning(evaluator, List.of(STORE));
            double plain =
                    evaluator.evaluate(tuning.withoutValues(Candidate.of(with))).operatingCost();
            print("Plain lookahead", plain);
            double farSighted = new Simulation(with.with(withHorizon(with.operation(), FAR_HOURS)))
                    .run()
                    .operatingCost();
            System.out.printf(
                    Locale.ROOT,
                    "A lookahead of %d hours costs %,.0f, and closes %.1f%% of the gap%n",
                    FAR_HOURS,
                    farSighted,
                    100 * (plain - farSighted) / (plain - foresight));
            Evaluation tuned = tuning.run(Candidate.of(with));
            print("With the end value", tuned.operatingCost());
            System.out.printf(
                    Locale.ROOT,
                    "%s closes %.1f%% of the gap, after %d simulations in %.0f s%n",
                    tuned.candidate().endValues(),
                    100 * (plain - tuned.operatingCost()) / (plain - foresight),
                    evaluator.effort().evaluations(),
                    evaluator.effort().simulationSeconds());
        }
    }

    private static Operation withHorizon(Operation rules, int hours) {
        return rules.withLookahead(hours, rules.noticeHours()).withEndValues(Map.of());
    }

    private static void print(String label, double cost) {
        System.out.printf(Locale.ROOT, "%-48s %,18.0f $ a year%n", label, cost);
    }

    /** Every capacity is held, so that only the operation differs. */
    private static OperatingCase withStore(OperatingCase stated, double mwh) {
        List<Technology> technologies = new ArrayList<>();
        stated.system().technologies().forEach(each -> technologies.add(held(each)));
        technologies.add(new Technology.Storage(STORE, mwh, null, 100, 0.75, 0.6, 0, 0));
        return stated.with(new PowerSystem(
                technologies, stated.system().policy(), stated.system().unservedCostPerMwh()));
    }

    private static Technology held(Technology technology) {
        if (technology instanceof Technology.Variable plant) {
            return new Technology.Variable(plant.name(), plant.capacity(), null, plant.offer());
        } else if (technology instanceof Technology.Dispatchable plant) {
            return new Technology.Dispatchable(
                    plant.name(), plant.capacity(), null, plant.speed(), plant.ramp(), plant.bands());
        }
        Technology.Storage store = (Technology.Storage) technology;
        return new Technology.Storage(
                store.name(),
                store.capacity(),
                null,
                store.hours(),
                store.chargeEfficiency(),
                store.dischargeEfficiency(),
                store.chargeCostPerMwh(),
                store.dischargeCostPerMwh());
    }
}
