package dev.gridwright.samples;

import static dev.gridwright.dispatch.TinyCases.fast;
import static dev.gridwright.dispatch.TinyCases.rules;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.TinyCases;
import dev.gridwright.invest.Evaluation;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Search;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.Estimate;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.series.Vintages;
import dev.gridwright.system.Band;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    /** Years of one hour's load. */
    private record FlatYears(double[] loadMw) implements WeatherYears {
        @Override
        public Timeline timeline(int year) {
            return new Timeline(null, 1);
        }

        @Override
        public SeriesSet read(int year) {
            return new SeriesSet(timeline(year), HourlySeries.known(loadMw[year]), Map.of());
        }

        Samples drawn(int draws) {
            return new Samples(
                    Samples.draws(IntStream.range(0, loadMw.length).boxed().toList(), 0, draws), this, null);
        }
    }

    @Test
    void theCvarIsTheMeanOfTheTailAndOverAllSamplesTheMean() {
        double[] costs = {30, 10, 40, 20};
        assertThat(new Risk(1, 1).cvar(costs)).isCloseTo((30 + 10 + 40 + 20) / 4.0, within(1e-12));
        assertThat(new Risk(1, 0.4).cvar(costs)).isCloseTo((40 + 0.6 * 30) / 1.6, within(1e-12));
        assertThat(new Risk(1, 0.01).cvar(costs)).isEqualTo(40);
    }

    @Test
    void drawsOfOneYearDoNotNarrowTheInterval() {
        OperatingCase operated = TinyCases.of(rules(1, 0), HourlySeries.known(1), fast("gas", 100, 1));
        Estimate cost = SampledCase.of(operated)
                .with(new FlatYears(new double[] {10, 20, 30}).drawn(5))
                .run()
                .estimate(SimulationResult::totalCost);
        assertThat(cost.mean()).isCloseTo(20 * 8760, within(1e-6));
        assertThat(cost.standardError()).isCloseTo(10 * 8760 / Math.sqrt(3), within(1e-6));
    }

    private static Technology buildable(String name, double yearlyCost, double price) {
        return new Technology.Dispatchable(
                name,
                0,
                Investment.at(yearlyCost),
                Technology.Speed.FAST,
                Ramp.UNLIMITED,
                List.of(new Band(1, Offer.at(price))));
    }

    private static Evaluation best(SampledCase sampled) {
        try (Evaluator evaluator = new Evaluator(sampled, Workers.SEQUENTIAL)) {
            return Search.run(evaluator, SearchSpace.ofInvestments(sampled.base()), SearchSettings.DEFAULT)
                    .best();
        }
    }

    /**
     * The load is 10, 20, ... or 100 MW. A MW costs 0.35 of what it saves in a year that needs it, so it is built if such
     * years weigh more than 0.35. The top year weighs 0.1 (1 - w) + 0.5 w, and the top two twice that.
     */
    @ParameterizedTest
    @CsvSource({"0, 70", "0.1, 80", "0.3, 90", "0.7, 100", "1, 100"})
    void cautionBuildsForTheWorseYears(double weight, double mw) {
        OperatingCase operated =
                TinyCases.of(rules(1, 0), HourlySeries.known(100), buildable("gas", 0.35 * 3000 * 8760, 0));
        Samples years = new FlatYears(IntStream.rangeClosed(1, 10)
                        .mapToDouble(year -> 10 * year)
                        .toArray())
                .drawn(1);
        assertThat(best(SampledCase.of(operated).with(years).with(new Risk(weight, 0.2)))
                        .candidate()
                        .capacities()
                        .get(0))
                .isCloseTo(mw, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void moreCautionNeverGivesAWorseTail(long seed) {
        Random random = new Random(seed);
        OperatingCase operated = TinyCases.of(
                rules(1, 0),
                HourlySeries.known(100),
                buildable("base", random.nextDouble(6e6, 9e6), 10),
                buildable("peaker", random.nextDouble(2e6, 4e6), 1000));
        Samples years = new FlatYears(random.doubles(20, 50, 150).toArray()).drawn(1);
        double[] tails = Arrays.stream(new double[] {0, 0.2, 0.5, 1})
                .mapToObj(weight -> SampledCase.of(operated).with(years).with(new Risk(weight, 0.25)))
                .mapToDouble(sampled -> sampled.risk()
                        .cvar(best(sampled).candidate().applyTo(sampled).run().totalCosts()))
                .toArray();
        for (int index = 1; index < tails.length; index++) {
            // Two searches that each end within e of their optimum may differ by 2 e / (the step in weight) in the
            // tail.
            assertThat(tails[index]).isLessThan(tails[index - 1] * (1 + 2 * 1e-5 / 0.2));
        }
        assertThat(tails[3]).isLessThan(0.99 * tails[0]);
    }

    @Test
    void halfAYearDoesNotWrapItsEndIntoItsStart() {
        double[] rows = IntStream.range(0, 181 * 24).asDoubleStream().toArray();
        SeriesSet half = new SeriesSet(new Timeline(null, rows.length), HourlySeries.known(rows), Map.of());
        for (long seed = 0; seed < 20; seed++) {
            assertThat(new Resampling(7, 21).draw(half, seed).load().actual())
                    .isNotEqualTo(rows)
                    .containsExactly(rows, within(3 * 168.0));
        }
    }

    @Test
    void addedLoadIsInTheVintagesToo() {
        Vintages issued = Vintages.of(List.of(new Vintages.Issue(0, 5, 90)), 1);
        OperatingCase operated =
                TinyCases.of(rules(1, 0), new HourlySeries(new double[] {100}, null, issued, 0), fast("gas", 100, 1));
        HourlySeries load = SampledCase.of(operated)
                .withAddedLoad(7)
                .caseOf(Sample.FIRST)
                .series()
                .load();
        assertThat(Objects.requireNonNull(load.vintages()).latest(0, 1)).isEqualTo(90 + 7);
    }

    @Test
    void aResampledYearKeepsItsSeasonsItsWeekdaysAndItsForecasts() {
        int hours = 52 * 168;
        double[] rows = IntStream.range(0, hours).asDoubleStream().toArray();
        SeriesSet year = new SeriesSet(
                new Timeline(null, hours),
                HourlySeries.known(rows)
                        .withDayAhead(Arrays.stream(rows).map(row -> 2 * row).toArray()),
                Map.of("wind", HourlySeries.known(rows)));
        SeriesSet drawn = new Resampling(7, 21).draw(year, 5);
        double[] source = drawn.load().actual();
        assertThat(IntStream.range(0, hours)
                        .filter(row -> row % 168 >= 6)
                        .map(row -> Math.floorMod((int) source[row] - row + 3 * 168, hours))
                        .distinct())
                .containsExactlyInAnyOrder(0, 168, 2 * 168, 3 * 168, 4 * 168, 5 * 168, 6 * 168);
        assertThat(drawn.profile("wind").actual()).isEqualTo(source);
        assertThat(drawn.load().dayAhead())
                .isEqualTo(Arrays.stream(source).map(row -> 2 * row).toArray());
        assertThat(new Resampling(7, 21).draw(year, 6).load().actual()).isNotEqualTo(source);
    }
}
