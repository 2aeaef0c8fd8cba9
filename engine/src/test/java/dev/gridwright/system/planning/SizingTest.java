package dev.gridwright.system.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.system.Investment;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SizingTest {
    /** The sizes are in tenths, which doubles cannot hold, and the expected counts come from whole numbers. */
    @Test
    void theUnitsAreThoseThatLieWithinTheLimits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            int unit = 1 + random.nextInt(9);
            int existing = random.nextInt(30);
            int min = random.nextInt(60);
            int max = Math.max(existing, min) + unit + random.nextInt(30);
            IntSummaryStatistics fitting = IntStream.range(0, 100)
                    .filter(units -> existing + units * unit >= min && existing + units * unit <= max)
                    .summaryStatistics();

            Sizing sizing = new Sizing(new Investment(1, existing / 10.0, min / 10.0, max / 10.0), unit / 10.0);

            assertThat(sizing.leastNewUnits()).isEqualTo(fitting.getMin());
            assertThat(sizing.mostNewUnits()).isEqualTo(fitting.getMax());
        }
    }
}
