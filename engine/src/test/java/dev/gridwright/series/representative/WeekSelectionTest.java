package dev.gridwright.series.representative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.commitment.model.Period;
import dev.gridwright.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeekSelectionTest {
    /** Each week has its own level and spread, and a day is left over. */
    private static double[] series(int weeks) {
        SplittableRandom random = new SplittableRandom(weeks);
        double[] levels = random.doubles(weeks + 1, 0, 100).toArray();
        double[] spreads = random.doubles(weeks + 1, 10, 80).toArray();
        return IntStream.range(0, weeks * 168 + 24)
                .mapToDouble(hour -> levels[hour / 168] + random.nextDouble(spreads[hour / 168]))
                .toArray();
    }

    @Test
    void theErrorIsTheRootMeanSquareBetweenTheCurves() {
        double[] netLoadMw = IntStream.range(0, 3 * 168)
                .mapToDouble(hour -> new int[] {10, 40, 20}[hour / 168])
                .toArray();

        Weeks weeks = WeekSelection.choose(netLoadMw, 1, 1, Workers.SEQUENTIAL);

        assertThat(weeks.indices()).containsExactly(2);
        assertThat(weeks.errorMw(netLoadMw)).isCloseTo(Math.sqrt((10 * 10 + 20 * 20) / 3.0), within(1e-9));
    }

    @Test
    void scoringEverySetFindsWhatTryingEachOneFinds() {
        double[] netLoadMw = series(10);
        Weeks best = IntStream.range(0, 1 << 10)
                .filter(set -> Integer.bitCount(set) == 4)
                .mapToObj(set -> Weeks.alike(
                        IntStream.range(0, 10)
                                .filter(week -> (set >> week & 1) == 1)
                                .toArray(),
                        1,
                        false))
                .min(Comparator.comparingDouble(each -> each.errorMw(netLoadMw)))
                .orElseThrow();

        Weeks found = WeekSelection.choose(netLoadMw, 4, 1, Workers.SEQUENTIAL);

        assertThat(found.indices()).isEqualTo(best.indices());
        assertThat(found.setsScored()).isEqualTo(10 * 9 * 8 * 7 / 24);
        assertThat(Period.of(found)).extracting(Period::weight).containsOnly(8760.0 / 672);
    }

    @Test
    void theSearchFindsTheExactBestOfASmallYear() {
        double[] netLoadMw = series(14);

        Weeks searched = WeekSelection.search(netLoadMw, 5, 1, Workers.SEQUENTIAL);

        assertThat(searched.exact()).isFalse();
        assertThat(searched.indices())
                .isEqualTo(WeekSelection.choose(netLoadMw, 5, 1, Workers.SEQUENTIAL)
                        .indices());
    }

    @Test
    void thePeakWeekStandsForTheFourHardestOfAYear() {
        double[] netLoadMw = Arrays.copyOf(series(52), 8760);
        netLoadMw[17 * 168 + 5] = 1000;

        Weeks weeks = WeekSelection.chooseWithPeak(netLoadMw, 3, 1, Workers.SEQUENTIAL);

        assertThat(weeks.indices()).contains(17).doesNotHaveDuplicates().hasSize(3);
        assertThat(Period.of(weeks))
                .allSatisfy(week -> assertThat(week.weight())
                        .isCloseTo(week.firstRow() == 17 * 168 ? 4 : (8760 / 168.0 - 4) / 2, within(1e-9)));
        assertThat(weeks.durationCurveMw(netLoadMw)).startsWith(1000, 1000, 1000, 1000);
    }
}
