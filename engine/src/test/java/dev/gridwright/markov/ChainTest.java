package dev.gridwright.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.markov.chain.Chain;
import dev.gridwright.markov.chain.History;
import dev.gridwright.markov.chain.NetDemand;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainTest {
    @Test
    void transitionsAreCountedAndTheLastDayLeadsToTheFirst() {
        // Twice the load, less three times the wind, less 4 MW of solar and 10 of baseload: 0, 20, 90, 10.
        double[] loadMw = {7, 17, 55, 12};
        History history = new NetDemand.Observed(
                        loadMw,
                        new double[] {0, 0, 2, 0},
                        new double[] {4, 4, 4, 4},
                        3,
                        List.of("year"),
                        new int[4],
                        8760)
                .history(2, 3, 10);
        Chain chain = history.seasons().get(0).chain();

        assertThat(history.states()).containsExactly(0, 0, 2, 0);
        // The states are 30 MW wide. The middle one is never seen, and moves as its upper neighbour does.
        assertThat(chain.demandMw()[0]).containsExactly(10, 45, 90);
        assertThat(chain.shares()[0]).containsExactly(0.75, 0, 0.25);
        assertThat(chain.transitions()[0]).isDeepEqualTo(new double[][] {{2 / 3.0, 0, 1 / 3.0}, {1, 0, 0}, {1, 0, 0}});
    }

    @Test
    void eachSeasonKeepsItsSharesAndItsMeanDemand() {
        double[] loadMw = new SplittableRandom(1).doubles(60 * 4, 0, 100).toArray();
        int[] seasonOfDay =
                IntStream.range(0, 60).map(day -> day < 10 || day >= 50 ? 0 : 1).toArray();
        History history = new NetDemand.Observed(
                        loadMw, new double[240], new double[240], 4, List.of("winter", "summer"), seasonOfDay, 8760)
                .history(1, 1, 0);

        assertThat(history.seasons().get(0).shareOfYear()).isEqualTo(20 / 60.0);
        for (int index = 0; index < 2; index++) {
            int season = index;
            Chain chain = history.seasons().get(season).chain();
            Chain settled = Chain.startingFrom(chain.shares()[0], chain.demandMw(), chain.transitions());
            for (int period = 0; period < 4; period++) {
                int t = period;
                double meanMw = IntStream.range(0, 60)
                        .filter(day -> seasonOfDay[day] == season)
                        .mapToDouble(day -> loadMw[4 * day + t])
                        .average()
                        .orElseThrow();
                assertThat(settled.shares()[t]).containsExactly(chain.shares()[t], within(1e-12));
                assertThat(IntStream.range(0, 4)
                                .mapToDouble(i -> chain.shares()[t][i] * chain.demandMw()[t][i])
                                .sum())
                        .isCloseTo(meanMw, within(1e-9));
            }
        }
    }

    @Test
    void aStateThatIsLeftForGoodHasNoShareAndSetsNoPeak() {
        // The first state ends in the cycle of the next two, or in the last, as 1 to 3.
        double[][] day = {{0.6, 0.1, 0, 0.3}, {0, 0, 1, 0}, {0, 1, 0, 0}, {0, 0, 0, 1}};
        Chain chain =
                Chain.startingFrom(new double[] {1, 0, 0, 0}, new double[][] {{99, 1, 2, 3}}, new double[][][] {day});

        assertThat(chain.shares()[0]).containsExactly(new double[] {0, 0.125, 0.125, 0.75}, within(1e-12));
        assertThat(chain.peakMw()).isEqualTo(3);
    }
}
