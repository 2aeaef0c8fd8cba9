package dev.gridwright.series.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gridwright.series.ForecastSettings;
import dev.gridwright.series.ForecastSettings.Method;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.series.Vintages;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static Forecast ofProfile(HourlySeries profile, Method method, double persistence, long seed, int horizon) {
        int hours = profile.actual().length;
        SeriesSet series =
                new SeriesSet(new Timeline(null, hours), HourlySeries.known(new double[hours]), Map.of("p", profile));
        return Forecast.ofProfile(series, "p", new ForecastSettings(method, persistence, seed), horizon);
    }

    private static double[] look(Forecast forecast, int row, int horizon) {
        double[] seen = new double[horizon];
        forecast.look(row, seen);
        return seen;
    }

    @Test
    void todaysErrorFadesIntoTheDayAheadForecastWhichWrapsAndStaysInRange() {
        HourlySeries wind =
                HourlySeries.known(new double[] {0.1, 0.9, 0.2}).withDayAhead(new double[] {0.3, 0.5, 0.95});
        // The error in row 1 is 0.4, and halves each hour.
        assertThat(look(ofProfile(wind, Method.DAY_AHEAD, 0.5, 1, 4), 1, 4))
                .containsExactly(new double[] {0.9, 1, 0.3 + 0.1, 0.5 + 0.05}, within(1e-12));
        assertThat(look(ofProfile(wind, Method.PERFECT, 0.5, 1, 4), 1, 4)).containsExactly(0.9, 0.2, 0.1, 0.9);
    }

    @Test
    void aVintageIsNotSeenBeforeItIsIssued() {
        double[] actual = IntStream.range(0, 48).mapToDouble(row -> row / 100.0).toArray();
        Vintages issued = Vintages.of(List.of(new Vintages.Issue(30, 4, 0.7), new Vintages.Issue(30, 2, 0.8)), 48);
        Forecast forecast = ofProfile(HourlySeries.known(actual).withVintages(issued), Method.VINTAGES, 0.9, 1, 6);
        // Five hours ahead nothing is out yet, so row 30 is taken to be like row 6.
        assertThat(IntStream.of(5, 4, 3, 2, 1, 0).mapToDouble(k -> look(forecast, 30 - k, 6)[k]))
                .containsExactly(0.06, 0.7, 0.7, 0.8, 0.8, 0.30);
    }

    @Test
    void simulatedErrorsShrinkAsTheHourNearsAndLeaveTheNightDark() {
        int hours = 48_000;
        double[] sun = IntStream.range(0, hours)
                .mapToDouble(row -> row % 24 < 12 ? 0.5 : 0)
                .toArray();
        Forecast forecast =
                ofProfile(HourlySeries.known(sun).withSimulatedErrorShare(0.1), Method.SIMULATED, 0.8, 7, 25);
        for (int k : new int[] {1, 3, 24}) {
            double squares = 0;
            for (int row = 0; row < hours; row++) {
                double truth = sun[(row + k) % hours];
                double error = look(forecast, row, 25)[k] - truth;
                squares += error * error;
                if (truth == 0) {
                    assertThat(error).isZero();
                }
            }
            double expected = 0.1 * 0.5 * Math.sqrt(1 - Math.pow(0.8, 2 * k));
            assertThat(Math.sqrt(squares / (hours / 2.0))).isCloseTo(expected, withinPercentage(4));
        }
    }

    @Test
    void simulatedErrorsFollowTheSeed() {
        HourlySeries wind = new HourlySeries(new double[] {0.4, 0.5, 0.6, 0.5}, null, null, 0.1);
        double[] first = look(ofProfile(wind, Method.SIMULATED, 0.9, 1, 3), 0, 3);
        assertThat(look(ofProfile(wind, Method.SIMULATED, 0.9, 1, 3), 0, 3)).isEqualTo(first);
        assertThat(look(ofProfile(wind, Method.SIMULATED, 0.9, 2, 3), 0, 3)).isNotEqualTo(first);
    }
}
