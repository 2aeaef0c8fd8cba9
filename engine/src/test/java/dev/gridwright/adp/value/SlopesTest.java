package dev.gridwright.adp.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlopesTest {
    private final ValueTable table = ValueTable.zero(1);
    private final Slopes observed = new Slopes();

    @Test
    void smoothsAnObservationInAndPoolsWhatRises() {
        table.append(0, 0, 10);
        table.append(0, 4, 6);
        observed.begin(0, 10);
        observed.add(4, 10);
        observed.add(2, 26);
        observed.add(4, 2);

        observed.smoothInto(table, 0, 0.5, new Slopes());

        // Halfway gives 10, 16 and 4. The first two rise, and pool to (4 × 10 + 2 × 16) / 6.
        assertThat(table.segments(0)).isEqualTo(2);
        assertThat(table.slopeAt(0, 5.9)).isCloseTo(12, within(1e-12));
        assertThat(table.slopeAt(0, 6)).isEqualTo(4);
        assertThat(table.amountWorth(0, 5)).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void staysConcaveAndSmallAndKeepsTheWholeValue(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double expected = 0;
        for (int round = 1; round <= 30; round++) {
            observed.begin(0, 100);
            double value = 0;
            for (int unit = 0; unit < 100; unit++) {
                double slope = 100 - unit + random.nextDouble(5);
                observed.add(1, slope);
                value += slope;
            }
            observed.smoothInto(table, 0, 1.0 / round, new Slopes());
            expected += (value - expected) / round;
        }

        double[] slopes = IntStream.range(0, 100)
                .mapToDouble(unit -> -table.slopeAt(0, unit + 0.5))
                .toArray();
        assertThat(slopes).isSorted();
        assertThat(table.segments(0)).isEqualTo(ValueTable.MOST_SEGMENTS);
        assertThat(-Arrays.stream(slopes).sum()).isCloseTo(expected, within(1e-6));
    }
}
