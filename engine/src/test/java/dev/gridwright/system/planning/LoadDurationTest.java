package dev.gridwright.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LoadDurationTest {
    @Test
    void aMeritOrderCostsWhatItsHoursDoOneByOne() {
        for (int seed = 0; seed < 50; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            // Whole MW, so that loads tie with each other and with the steps.
            double[] loadMw = random.ints(seed, -5, 30).asDoubleStream().toArray();
            double[] hours = random.doubles(seed, 0, 100).toArray();
            double[] startMw = random.ints(4, 0, 20).sorted().asDoubleStream().toArray();
            double[] prices = random.doubles(4, 0, 200).toArray();
            double floorMw = random.nextInt(10);
            double cost = 0;
            for (int hour = 0; hour < loadMw.length; hour++) {
                for (int step = 0; step < 4; step++) {
                    double topMw = Math.min(loadMw[hour] - floorMw, step < 3 ? startMw[step + 1] : 30);
                    cost += hours[hour] * prices[step] * Math.max(0, topMw - startMw[step]);
                }
            }

            assertThat(new LoadDuration(loadMw, hours).runningCost(floorMw, startMw, step -> prices[step]))
                    .isCloseTo(cost, within(1e-6));
        }
    }
}
