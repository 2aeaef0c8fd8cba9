package dev.gridwright.markov.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts transitions. A period's range about its mean is cut into states of one width, so that the rare peaks, which
 * size the peaking plant, keep states of their own. A season's last day leads back to its first, which makes the
 * observed shares of the states exactly the chain's long-run ones.
 */
final class ChainEstimator {
    private final double[] observedMw;
    private final int periods;
    private final int states;
    private final int[] stateOf;

    ChainEstimator(double[] observedMw, int periods, int states) {
        this.observedMw = observedMw;
        this.periods = periods;
        this.states = states;
        stateOf = new int[observedMw.length];
    }

    History estimate(List<String> seasonNames, int[] seasonOfDay) {
        List<Season> seasons = new ArrayList<>();
        for (String name : seasonNames) {
            int[] days = IntStream.range(0, seasonOfDay.length)
                    .filter(day -> seasonOfDay[day] == seasons.size())
                    .toArray();
            seasons.add(new Season(name, (double) days.length / seasonOfDay.length, chainOf(days)));
        }
        return new History(seasons, seasonOfDay, observedMw, stateOf);
    }

    private Chain chainOf(int[] days) {
        double[][] demandMw = new double[periods][];
        int[][] visits = new int[periods][states];
        for (int t = 0; t < periods; t++) {
            demandMw[t] = classify(days, t, visits[t]);
        }
        double[][][] transitions = new double[periods][][];
        double[][] shares = new double[periods][];
        for (int t = 0; t < periods; t++) {
            transitions[t] = transitions(days, t, visits[t]);
            shares[t] = Arrays.stream(visits[t])
                    .mapToDouble(count -> (double) count / days.length)
                    .toArray();
        }
        return new Chain(demandMw, transitions, shares);
    }

    /** A state's demand is the mean of what fell in it, or its middle if nothing did. */
    private double[] classify(int[] days, int period, int[] visits) {
        int[] rows = Arrays.stream(days).map(day -> day * periods + period).toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(rows).mapToDouble(row -> observedMw[row]).summaryStatistics();
        double widthMw = (range.getMax() - range.getMin()) / states;
        double[] sumMw = new double[states];
        for (int row : rows) {
            stateOf[row] =
                    widthMw == 0 ? 0 : Math.min(states - 1, (int) ((observedMw[row] - range.getMin()) / widthMw));
            visits[stateOf[row]]++;
            sumMw[stateOf[row]] += observedMw[row];
        }
        return IntStream.range(0, states)
                .mapToDouble(i -> visits[i] > 0 ? sumMw[i] / visits[i] : range.getMin() + (i + 0.5) * widthMw)
                .toArray();
    }

    private double[][] transitions(int[] days, int period, int[] visits) {
        double[][] rows = new double[states][states];
        for (int d = 0; d < days.length; d++) {
            int row = days[d] * periods + period;
            int next = period + 1 < periods ? row + 1 : days[(d + 1) % days.length] * periods;
            rows[stateOf[row]][stateOf[next]] += 1.0 / visits[stateOf[row]];
        }
        return IntStream.range(0, states)
                .mapToObj(i -> rows[nearestSeen(i, visits)])
                .toArray(double[][]::new);
    }

    /** A state never seen is never entered. So that a policy covers it, it moves as the nearest seen one does. */
    private int nearestSeen(int state, int[] visits) {
        for (int distance = 0; ; distance++) {
            for (int i : new int[] {state + distance, state - distance}) {
                if (i >= 0 && i < states && visits[i] > 0) {
                    return i;
                }
            }
        }
    }
}
