package dev.gridwright.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.system.Investment;
import dev.gridwright.system.planning.ScreeningCurve.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScreeningCurveTest {
    @Test
    void eachSliceOfLoadGoesToTheOptionThatIsCheapestForItsHours() {
        // Base beats the peaker above (200,000 - 50,000) / (80 - 20) = 2,500 h.
        // The peaker beats lost load above 50,000 / (120 - 80) = 1,250 h.
        List<Option> options = List.of(new Option(Investment.at(50_000), 80), new Option(Investment.at(200_000), 20));
        ScreeningCurve curve = new ScreeningCurve(options, 120, new double[] {60, 100, -5, 90, 40}, 1000);

        double[] best = curve.bestCapacitiesMw();

        // Up to 60 MW is needed for 3,000 h or more, the next 30 MW for 2,000 h, and the last 10 MW for 1,000 h.
        assertThat(best).containsExactly(30, 60);
        assertThat(curve.yearlyCost(best))
                .isEqualTo(60 * 200_000 + 30 * 50_000 + 1000 * (220 * 20 + 60 * 80 + 10 * 120.0));
    }

    @Test
    void noWholeCapacitiesWithinTheLimitsAreCheaper() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 300; trial++) {
            List<Option> options = new ArrayList<>();
            for (int i = 0; i < 3; i++) {
                int existing = random.nextBoolean() ? 0 : random.nextInt(4);
                double most = random.nextBoolean() ? Double.POSITIVE_INFINITY : existing + random.nextInt(4);
                Investment investment = new Investment(random.nextInt(200), existing, 0, most);
                options.add(new Option(investment, random.nextInt(-5, 70)));
            }
            double[] netLoadMw = random.ints(6, -2, 9).asDoubleStream().toArray();
            ScreeningCurve curve = new ScreeningCurve(options, 60, netLoadMw, 1.5);

            double[] best = curve.bestCapacitiesMw();

            assertThat(isWithinLimits(options, best)).isTrue();
            assertThat(curve.yearlyCost(best)).isCloseTo(cheapestOfAll(curve, options), within(1e-9));
        }
    }

    /** Loads and limits are whole and below 9, so the best capacities are too. */
    private static double cheapestOfAll(ScreeningCurve curve, List<Option> options) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int code = 0; code < 9 * 9 * 9; code++) {
            double[] capacities = {code % 9, Math.floorDiv(code, 9) % 9, Math.floorDiv(code, 81)};
            if (isWithinLimits(options, capacities)) {
                cheapest = Math.min(cheapest, curve.yearlyCost(capacities));
            }
        }
        return cheapest;
    }

    private static boolean isWithinLimits(List<Option> options, double[] capacities) {
        for (int i = 0; i < capacities.length; i++) {
            Investment limits = options.get(i).investment();
            if (capacities[i] < limits.lowestCapacity() || capacities[i] > limits.max()) {
                return false;
            }
        }
        return true;
    }
}
