package dev.gridwright.markov.chain;

import dev.gridwright.series.Timeline;
import dev.gridwright.system.Require;
import java.util.Arrays;

/**
 * The time-inhomogeneous chain of section 2. Every array is indexed by period of the day, and then by state.
 *
 * @param transitions p_ij(t), from a state of one period to a state of the next
 * @param shares the long-run probability of each state. The transitions must keep it as it is; where they keep several
 *     distributions so, this says which is meant.
 */
public record Chain(double[][] demandMw, double[][][] transitions, double[][] shares) {
    /** As many squarings stand for 2^80 days. */
    private static final int SQUARINGS = 80;

    public Chain {
        Require.that(Timeline.HOURS_PER_DAY % demandMw.length == 0, "the periods must divide a day", demandMw.length);
    }

    /** The chain as it runs in the long term, from these probabilities of the first period's states. */
    public static Chain startingFrom(double[] initial, double[][] demandMw, double[][][] transitions) {
        double[][] days = lazyDay(transitions);
        for (int i = 0; i < SQUARINGS; i++) {
            days = product(days, days);
        }
        double[][] shares = new double[demandMw.length][];
        shares[0] = moved(initial, days);
        for (int t = 1; t < shares.length; t++) {
            shares[t] = moved(shares[t - 1], transitions[t - 1]);
        }
        return new Chain(demandMw, transitions, shares);
    }

    /** A day that passes only half of the time. It has the same long-run mean, and its powers never cycle. */
    private static double[][] lazyDay(double[][][] transitions) {
        double[][] day = Arrays.stream(transitions).reduce(Chain::product).orElseThrow();
        double[][] lazy = new double[day.length][];
        for (int i = 0; i < day.length; i++) {
            lazy[i] = Arrays.stream(day[i]).map(p -> p / 2).toArray();
            lazy[i][i] += 0.5;
        }
        return lazy;
    }

    private static double[][] product(double[][] first, double[][] second) {
        return Arrays.stream(first).map(row -> moved(row, second)).toArray(double[][]::new);
    }

    /** Scaled to sum to 1 again, as squaring would double any round-off. */
    private static double[] moved(double[] from, double[][] matrix) {
        double[] to = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            for (int j = 0; j < to.length; j++) {
                to[j] += from[i] * matrix[i][j];
            }
        }
        double sum = Arrays.stream(to).sum();
        return Arrays.stream(to).map(p -> p / sum).toArray();
    }

    /** N */
    public int periods() {
        return demandMw.length;
    }

    /** M */
    public int states() {
        return demandMw[0].length;
    }

    public int periodHours() {
        return Timeline.HOURS_PER_DAY / periods();
    }

    /** The highest net demand that recurs. */
    public double peakMw() {
        double peakMw = Double.NEGATIVE_INFINITY;
        for (int t = 0; t < periods(); t++) {
            for (int i = 0; i < states(); i++) {
                peakMw = shares[t][i] > 0 ? Math.max(peakMw, demandMw[t][i]) : peakMw;
            }
        }
        return peakMw;
    }
}
