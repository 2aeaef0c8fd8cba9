package dev.gridwright.system.planning;

import dev.gridwright.system.Require;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A year's net loads without their order, and what they cost if plant can follow them at once. */
public final class LoadDuration {
    private final double[] descendingMw;

    /** At each of {@link #descendingMw}: the hours of that load and the higher ones, and their energy above it. */
    private final double[] hoursFrom;

    private final double[] energyAboveMwh;

    /** Each net load stands for its own number of hours a year. */
    public LoadDuration(double[] netLoadMw, double[] hours) {
        Require.that(hours.length == netLoadMw.length, "each net load needs its hours", hours.length);
        int[] highestFirst = IntStream.range(0, netLoadMw.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -netLoadMw[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        descendingMw = IntStream.of(highestFirst)
                .mapToDouble(index -> netLoadMw[index])
                .toArray();
        hoursFrom = new double[hours.length];
        energyAboveMwh = new double[hours.length];
        for (int i = 0; i < hours.length; i++) {
            Require.nonNegative("the hours that a net load stands for", hours[highestFirst[i]]);
            hoursFrom[i] = hours[highestFirst[i]] + (i == 0 ? 0 : hoursFrom[i - 1]);
            energyAboveMwh[i] = energyOfHighest(i, descendingMw[i]);
        }
    }

    /**
     * The yearly cost of a merit order whose steps start at these heights above a floor. The last has no end, and what
     * lies below the first is free.
     */
    public double runningCost(double floorMw, double[] startMw, IntToDoubleFunction pricePerMwh) {
        double cost = 0;
        double higherMwh = 0;
        for (int step = startMw.length - 1; step >= 0; step--) {
            double levelMw = floorMw + startMw[step];
            double mwh = energyOfHighest(countAbove(levelMw), levelMw);
            cost += pricePerMwh.applyAsDouble(step) * (mwh - higherMwh);
            higherMwh = mwh;
        }
        return cost;
    }

    /** At least 0. */
    double peakMw() {
        return descendingMw.length == 0 ? 0 : Math.max(0, descendingMw[0]);
    }

    double hoursAbove(double levelMw) {
        int count = countAbove(levelMw);
        return count == 0 ? 0 : hoursFrom[count - 1];
    }

    private double energyOfHighest(int count, double aboveMw) {
        return count == 0 ? 0 : energyAboveMwh[count - 1] + (descendingMw[count - 1] - aboveMw) * hoursFrom[count - 1];
    }

    private int countAbove(double levelMw) {
        int low = 0;
        int high = descendingMw.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (descendingMw[middle] > levelMw) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
