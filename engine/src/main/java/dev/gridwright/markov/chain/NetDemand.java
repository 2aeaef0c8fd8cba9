package dev.gridwright.markov.chain;

import dev.gridwright.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the chains come from. Each node of a tree makes its own, as growth and wind change their shape. */
public sealed interface NetDemand {
    int periods();

    int states();

    double hoursPerYear();

    List<Season> seasons(double demandFactor, double windFactor, double baseloadMw);

    /** A chain that is stated, net of wind and solar but not of baseload. */
    record Given(Chain chain) implements NetDemand {
        @Override
        public int periods() {
            return chain.periods();
        }

        @Override
        public int states() {
            return chain.states();
        }

        @Override
        public double hoursPerYear() {
            return Timeline.HOURS_PER_YEAR;
        }

        @Override
        public List<Season> seasons(double demandFactor, double windFactor, double baseloadMw) {
            double[][] demandMw = Arrays.stream(chain.demandMw())
                    .map(period -> Arrays.stream(period)
                            .map(mw -> demandFactor * mw - baseloadMw)
                            .toArray())
                    .toArray(double[][]::new);
            return List.of(new Season(Season.WHOLE_YEAR, 1, new Chain(demandMw, chain.transitions(), chain.shares())));
        }
    }

    /**
     * Whole days of series, as means by period.
     *
     * @param windMw the output that a node may scale
     * @param otherMw the other variable output
     */
    record Observed(
            double[] loadMw,
            double[] windMw,
            double[] otherMw,
            int states,
            List<String> seasonNames,
            int[] seasonOfDay,
            double hoursPerYear)
            implements NetDemand {
        @Override
        public int periods() {
            return loadMw.length / seasonOfDay.length;
        }

        @Override
        public List<Season> seasons(double demandFactor, double windFactor, double baseloadMw) {
            return history(demandFactor, windFactor, baseloadMw).seasons();
        }

        /** Wind's energy over the load's. */
        public double windShare() {
            double loadSum = Arrays.stream(loadMw).sum();
            return loadSum > 0 ? Arrays.stream(windMw).sum() / loadSum : 0;
        }

        public History history(double demandFactor, double windFactor, double baseloadMw) {
            double[] demandMw = IntStream.range(0, loadMw.length)
                    .mapToDouble(p -> demandFactor * loadMw[p] - windFactor * windMw[p] - otherMw[p] - baseloadMw)
                    .toArray();
            return new ChainEstimator(demandMw, periods(), states).estimate(seasonNames, seasonOfDay);
        }
    }
}
