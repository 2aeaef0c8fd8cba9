package dev.gridwright.series.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static final int COUNT = 100_000;

    @Test
    void noTwoSeedsAndNumbersShareAStream() {
        assertThat(IntStream.range(0, 50 * 50)
                        .mapToLong(i -> Draws.stream(i / 50, i % 50).nextLong()))
                .doesNotHaveDuplicates();
    }

    @Test
    void outcomesComeAsOftenAsTheyAreLikely() {
        double[] odds = {0, 0.2, 0, 0.5, 0.3, 0};
        SplittableRandom random = new SplittableRandom(1);
        double[] shares = new double[odds.length];
        for (int draw = 0; draw < COUNT; draw++) {
            shares[Draws.outcome(odds, random)] += 1.0 / COUNT;
        }
        for (int i = 0; i < odds.length; i++) {
            assertThat(shares[i]).isCloseTo(odds[i], within(4 * Math.sqrt(odds[i] * (1 - odds[i]) / COUNT)));
        }
    }

    @Test
    void roundOffNeverPicksTheImpossible() {
        RandomGenerator highest = () -> -1;
        assertThat(Draws.outcome(new double[] {0.5, 0.499999, 0}, highest)).isEqualTo(1);
    }

    @Test
    void noiseHasAVarianceOfOneAndKeepsItsShareOfTheHourBefore() {
        double[] noise = Draws.persistentNoise(COUNT, 0.8, new SplittableRandom(1));
        double variance = 0;
        double covariance = 0;
        for (int hour = 0; hour < COUNT; hour++) {
            variance += noise[hour] * noise[hour] / COUNT;
            covariance += noise[hour] * noise[hour + 1] / COUNT;
        }
        // Four standard errors each, for a first-order autoregression.
        assertThat(variance).isCloseTo(1, within(4 * Math.sqrt(2 * (1 + 0.64) / (1 - 0.64) / COUNT)));
        assertThat(covariance / variance).isCloseTo(0.8, within(4 * Math.sqrt((1 - 0.64) / COUNT)));
    }
}
