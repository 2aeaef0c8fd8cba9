package dev.gridwright.series.representative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DaySamplerTest {
    private static double[] hours(int days, IntToDoubleFunction value) {
        return IntStream.range(0, 24 * days).mapToDouble(value).toArray();
    }

    @Test
    void theErrorSumsSquaredDifferencesOfMeansDeviationsAndCorrelations() {
        // The first series swings between 0 and 1 on both days. The second follows it on one day, and opposes it on
        // the other, so they correlate by 1 on day 0 and by 0 over both. The third is 500, and then 1,000.
        double[][] series = {hours(2, t -> t % 2), hours(2, t -> (t + t / 24) % 2), hours(2, t -> t < 24 ? 500 : 1000)};
        double correlation = 1 - 0;
        double mean = 0.5 - 0.75;
        double deviation = 0 - 0.25;
        assertThat(new DaySampler(2, series).error(0))
                .isCloseTo(correlation * correlation + mean * mean + deviation * deviation, within(1e-9));
    }

    @Test
    void tenThousandDrawsFindTheBestOfTwentyEightPairs() {
        Random random = new Random(3);
        DaySampler sampler = new DaySampler(8, new double[][] {
            hours(8, t -> random.nextDouble()), hours(8, t -> random.nextDouble() * t)
        });
        double least = IntStream.range(0, 64)
                .filter(pair -> pair / 8 < pair % 8)
                .mapToDouble(pair -> sampler.error(pair / 8, pair % 8))
                .min()
                .orElseThrow();
        assertThat(sampler.error(sampler.best(2, 1))).isEqualTo(least);
    }
}
