package dev.gridwright.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.dispatch.Operation;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.series.ForecastSettings;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Steering;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** In any order, each with method sets its own components and keeps the others. */
class WithMethodsTest {
    private static final Investment INVESTMENT = new Investment(7, 3, 4, 9);

    private static <T> void reach(T expected, T start, List<UnaryOperator<T>> changes) {
        List<UnaryOperator<T>> order = new ArrayList<>(changes);
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Collections.shuffle(order, random);
            T changed = start;
            for (UnaryOperator<T> change : order) {
                changed = change.apply(changed);
            }
            assertThat(changed).isEqualTo(expected);
        }
    }

    @Test
    void ofTheOperatorsRules() {
        ForecastSettings forecast = new ForecastSettings(ForecastSettings.Method.SIMULATED, 0.5, 8);
        reach(
                forecast,
                ForecastSettings.DEFAULT,
                List.of(
                        each -> each.withMethod(ForecastSettings.Method.SIMULATED),
                        each -> each.withPersistence(0.5),
                        each -> each.withSeed(8)));
        Map<String, List<Double>> endValues = Map.of("lake", List.of(9.0, 2.0));
        Steering steering = new Steering(List.of(new Steering.Part(1, 30, Map.of(), 0)));
        reach(
                new Operation(
                        5,
                        3,
                        1.5,
                        2,
                        Operation.Ramping.UNIT,
                        Operation.RampBasis.COMMITTED,
                        Operation.Solver.HIGHS,
                        forecast,
                        endValues,
                        steering),
                Operation.DEFAULT,
                List.of(
                        each -> each.withLookahead(5, 3),
                        each -> each.withReserveFactor(1.5),
                        each -> each.withPartitions(2),
                        each -> each.withRamping(Operation.Ramping.UNIT),
                        each -> each.withRampBasis(Operation.RampBasis.COMMITTED),
                        each -> each.withSolver(Operation.Solver.HIGHS),
                        each -> each.withForecast(forecast),
                        each -> each.withEndValues(endValues),
                        each -> each.withSteering(steering)));
    }

    @Test
    void ofASearch() {
        reach(
                new SearchSettings(SearchSettings.Method.PAPER, 80, 10, 5, 0.01, 40),
                SearchSettings.DEFAULT,
                List.of(
                        each -> each.withMethod(SearchSettings.Method.PAPER),
                        each -> each.withSteps(80, 10),
                        each -> each.withPatience(5),
                        each -> each.withTolerance(0.01),
                        each -> each.withMaxEvaluations(40)));
    }

    @Test
    void ofAStore() {
        reach(INVESTMENT, Investment.at(7), List.of(each -> each.withExisting(3), each -> each.withLimits(4, 9)));
        reach(
                new Technology.Storage("lake", 6, INVESTMENT, 4, 0.8, 0.9, 1, 2),
                Technology.Storage.of("lake", 0, 4),
                List.of(
                        each -> each.withCapacity(6),
                        each -> each.withInvestment(INVESTMENT),
                        each -> each.withEfficiencies(0.8, 0.9),
                        each -> each.withCostsPerMwh(1, 2)));
    }

    @Test
    void ofAPlant() {
        Ramp ramp = new Ramp(0.1, 0.2);
        List<Band> bands = List.of(new Band(0.25, Offer.at(1)), new Band(0.75, Offer.at(2)));
        reach(
                new Technology.Dispatchable("coal", 6, INVESTMENT, Technology.Speed.SLOW, ramp, bands),
                Technology.Dispatchable.of("coal", 0, Offer.FREE),
                List.of(
                        each -> each.withCapacity(6),
                        each -> each.withInvestment(INVESTMENT),
                        each -> each.withSpeed(Technology.Speed.SLOW),
                        each -> each.withRamp(ramp),
                        each -> each.withBands(bands)));
    }
}
