package dev.gridwright.invest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.invest.ProximalStep.Plane;
import dev.gridwright.invest.SearchSpace.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two methods, on costs that are formulas. */
class SearchMethodsTest {
    private static final Dimension ANY_CAPACITY = new Dimension(0, 0, Double.POSITIVE_INFINITY, 1000);

    private final List<List<double[]>> batches = new ArrayList<>();

    private Objective objective(List<Dimension> dimensions, ToDoubleFunction<double[]> cost, int budget) {
        return new Objective(
                dimensions,
                points -> {
                    batches.add(List.copyOf(points));
                    return points.stream().mapToDouble(cost).toArray();
                },
                budget);
    }

    private List<double[]> points() {
        return batches.stream().flatMap(List::stream).toList();
    }

    @Test
    void thePapersMethodTakesTheLongestHalvingThatDoesNotRise() {
        SearchSettings settings = new SearchSettings(SearchSettings.Method.PAPER, 800, 100, 1, 1e-6, 195);
        // The slope is -2 in the first decision, and -1 in the second.
        Objective objective = objective(
                List.of(ANY_CAPACITY, ANY_CAPACITY), x -> 2 * Math.abs(x[0] - 150) + Math.abs(x[1] - 75), 194);
        assertThat(new PaperSearch(objective, settings).run(new double[] {0, 0}))
                .isTrue();
        assertThat(batches.get(1)).containsExactly(new double[] {1, 0}, new double[] {0, 1});
        assertThat(batches.get(2))
                .containsExactly(
                        new double[] {800, 400}, new double[] {400, 200}, new double[] {200, 100}, new double[] {100, 50
                        });
        // From a cost of 375, the first two rise to 1,625 and 625, and the third falls to 125.
        assertThat(batches.get(3)).containsExactly(new double[] {201, 100}, new double[] {200, 101});
    }

    @Test
    void thePapersLargestStepGoesToADecisionThatHasRoom() {
        SearchSettings settings = new SearchSettings(SearchSettings.Method.PAPER, 800, 800, 1, 1e-6, 195);
        Objective objective = objective(List.of(ANY_CAPACITY, ANY_CAPACITY), x -> 100 * x[0] - x[1], 4);
        assertThat(new PaperSearch(objective, settings).run(new double[] {50, 0}))
                .isFalse();
        assertThat(batches.get(2)).containsExactly(new double[] {0, 800});
    }

    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    /** A cost of 1e6 at a known point, rising along slanted valleys of very different widths, smooth and kinked. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theDefaultMethodFindsTheFloorOfLongValleysWithinItsBounds(long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(4);
        double[] optimum =
                random.doubles(size, -500, 3000).map(x -> Math.max(x, 0)).toArray();
        double[][] valleys = IntStream.range(0, size + 1)
                .mapToObj(valley -> random.doubles(size, -1, 1)
                        .map(x -> x * Math.pow(0.4, valley))
                        .toArray())
                .toArray(double[][]::new);
        ToDoubleFunction<double[]> cost = x -> 1e6
                + IntStream.rangeClosed(0, size)
                        .mapToDouble(valley -> {
                            double off = IntStream.range(0, size)
                                    .mapToDouble(i -> valleys[valley][i] * (x[i] - optimum[i]))
                                    .sum();
                            return valley % 2 == 0 ? off * off : 300 * Math.abs(off);
                        })
                        .sum();
        Dimension bounded = new Dimension(0, 0, 30_000, 1000);
        new TrustRegionSearch(objective(Collections.nCopies(size, bounded), cost, 194), 1e-6, false)
                .run(random.doubles(size, 0, 30_000).toArray());
        assertThat(points())
                .hasSizeLessThanOrEqualTo(194)
                .allSatisfy(x -> assertThat(IntStream.range(0, size)).allMatch(i -> x[i] >= 0 && x[i] <= 30_000));
        assertThat(points().stream().mapToDouble(cost).min().orElseThrow()).isLessThan(1e6 * 1.0002);
    }

    @Test
    void theProximalStepStopsAtAKinkABoundOrTheBottomOfItsCurve() {
        // |x - 0.25| - y - z / 2 + z^2 / 2, with a fourth coordinate that cannot move.
        List<Plane> planes = List.of(
                new Plane(-0.25, new double[] {1, -1, -0.5, 1}), new Plane(0.25, new double[] {-1, -1, -0.5, 1}));
        double[][] curvature = new double[4][4];
        curvature[2][2] = 1;
        double[] step =
                new ProximalStep(planes, curvature, new double[] {-1, -1, -1, 0}, new double[] {1, 0.75, 1, 0}).solve();
        assertThat(step).containsExactly(new double[] {0.25, 0.75, 0.5, 0}, within(1e-6));
    }
}
