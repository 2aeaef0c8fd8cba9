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
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Policy;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.List;

final class SizeWind {
    private SizeWind() {}

    static Evaluation cheapestPlan(double[] loadMw, double[] windShare) {
        var wind = Technology.Variable.of("wind", 0, Offer.FREE).withInvestment(Investment.at(300_000));
        var gas = Technology.Dispatchable.of("gas", 100, Offer.at(50));
        var system = new PowerSystem(List.of(wind, gas), Policy.NONE, 3000);
        var series = SeriesSet.of(HourlySeries.known(loadMw)).withProfile("wind", HourlySeries.known(windShare));
        var operated = new OperatingCase(system, series, Operation.DEFAULT);
        try (var evaluator = new Evaluator(operated, Workers.SEQUENTIAL)) {
            var space = SearchSpace.ofInvestments(operated);
            return Search.run(evaluator, space, SearchSettings.DEFAULT).best();
        }
    }
}
