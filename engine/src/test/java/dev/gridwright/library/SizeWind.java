package dev.gridwright.library;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Operation;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Search;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Policy;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.List;
import java.util.Map;

final class SizeWind {
    private SizeWind() {}

    static Evaluation cheapestPlan(double[] loadMw, double[] windShare) {
        var wind = new Technology.Variable("wind", 0, Investment.at(300_000), Offer.FREE);
        var bands = List.of(new Band(1, Offer.at(50)));
        var gas = new Technology.Dispatchable("gas", 100, null, Technology.Speed.FAST, Ramp.UNLIMITED, bands);
        var system = new PowerSystem(List.of(wind, gas), Policy.NONE, 3000);
        var profiles = Map.of("wind", HourlySeries.known(windShare));
        var series = new SeriesSet(new Timeline(null, loadMw.length), HourlySeries.known(loadMw), profiles);
        var operated = new OperatingCase(system, series, Operation.DEFAULT);
        try (var evaluator = new Evaluator(operated, Workers.SEQUENTIAL)) {
            var space = SearchSpace.ofInvestments(operated);
            return Search.run(evaluator, space, SearchSettings.DEFAULT).best();
        }
    }
}
