package dev.gridwright.system.planning;

import dev.gridwright.system.Investment;
import dev.gridwright.system.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The classic way to plan: plants run in merit order against a duration curve of net load, with no ramps, starts or
 * storage, and surplus is spilt free. It is exact with existing capacity and limits too.
 */
public final class ScreeningCurve {
    /** A kind of plant. For capacity that is given, let the investment's existing and most capacity be equal. */
    public record Option(Investment investment, double runningCostPerMwh) {}

    private final List<Option> options;
    private final double lostLoadCostPerMwh;

    /** The options' indices, cheapest to run first. A rank is a place in this. */
    private final int[] meritOrder;

    private final LoadDuration load;

    /** Each net load stands for the same number of hours a year. */
    public ScreeningCurve(List<Option> options, double lostLoadCostPerMwh, double[] netLoadMw, double hoursEach) {
        this(
                options,
                lostLoadCostPerMwh,
                new LoadDuration(
                        netLoadMw, Arrays.stream(netLoadMw).map(mw -> hoursEach).toArray()));
    }

    public ScreeningCurve(List<Option> options, double lostLoadCostPerMwh, LoadDuration load) {
        Require.positive("the cost of lost load", lostLoadCostPerMwh);
        this.load = load;
        this.options = List.copyOf(options);
        this.lostLoadCostPerMwh = lostLoadCostPerMwh;
        meritOrder = IntStream.range(0, options.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> options.get(index).runningCostPerMwh()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The cheapest total capacity of each option, in the order given. */
    public double[] bestCapacitiesMw() {
        double[] bestStackMw = new double[meritOrder.length];
        double leastMw = 0;
        double mostMw = 0;
        for (int rank = 0; rank < meritOrder.length; rank++) {
            leastMw += investment(rank).lowestCapacity();
            mostMw += Math.min(investment(rank).max(), investment(rank).lowestCapacity() + load.peakMw());
            bestStackMw[rank] = cheapestStackMw(rank, leastMw, mostMw, bestStackMw);
        }
        double[] capacitiesMw = new double[meritOrder.length];
        double stackMw = meritOrder.length == 0 ? 0 : bestStackMw[meritOrder.length - 1];
        for (int rank = meritOrder.length - 1; rank >= 0; rank--) {
            double wantedMw = stackMw - (rank == 0 ? 0 : bestStackMw[rank - 1]);
            double capacityMw = Math.max(
                    investment(rank).lowestCapacity(), Math.min(investment(rank).max(), wantedMw));
            capacitiesMw[meritOrder[rank]] = capacityMw;
            stackMw -= capacityMw;
        }
        return capacitiesMw;
    }

    /** The yearly cost of any capacities: investment, running and lost load. */
    public double yearlyCost(double[] capacitiesMw) {
        double investmentCost = 0;
        double[] startMw = new double[meritOrder.length + 1];
        for (int rank = 0; rank < meritOrder.length; rank++) {
            investmentCost += investment(rank).yearlyCost(capacitiesMw[meritOrder[rank]]);
            startMw[rank + 1] = startMw[rank] + capacitiesMw[meritOrder[rank]];
        }
        return investmentCost + load.runningCost(0, startMw, this::runningCost);
    }

    /** The cost is convex in the height of the stack, so its least lies where its slope stops being negative. */
    private double cheapestStackMw(int rank, double leastMw, double mostMw, double[] bestStackMw) {
        if (slope(rank, leastMw, bestStackMw) >= 0) {
            return leastMw;
        }
        double lowMw = leastMw;
        double highMw = mostMw;
        for (double mw = (lowMw + highMw) / 2; mw > lowMw && mw < highMw; mw = (lowMw + highMw) / 2) {
            if (slope(rank, mw, bestStackMw) < 0) {
                lowMw = mw;
            } else {
                highMw = mw;
            }
        }
        return highMw;
    }

    /**
     * The cost of raising the stack up to this rank by a MW, at the expense of the next rank. Where this rank is at a
     * limit, the MW comes from the ranks below.
     */
    private double slope(int rank, double stackMw, double[] bestStackMw) {
        double slope = yearlyCostPerMw(rank)
                - yearlyCostPerMw(rank + 1)
                - (runningCost(rank + 1) - runningCost(rank)) * load.hoursAbove(stackMw);
        if (rank == 0) {
            return slope;
        }
        double leastBelowMw = stackMw - investment(rank).max();
        double mostBelowMw = stackMw - investment(rank).lowestCapacity();
        if (leastBelowMw >= bestStackMw[rank - 1]) {
            return slope + slope(rank - 1, leastBelowMw, bestStackMw);
        }
        return mostBelowMw < bestStackMw[rank - 1] ? slope + slope(rank - 1, mostBelowMw, bestStackMw) : slope;
    }

    private Investment investment(int rank) {
        return options.get(meritOrder[rank]).investment();
    }

    /** Lost load is the last rank, and costs nothing to build. */
    private double yearlyCostPerMw(int rank) {
        return rank == meritOrder.length ? 0 : investment(rank).yearlyCostPerUnit();
    }

    /** A plant that is dearer than lost load stands idle, and the load is lost. */
    private double runningCost(int rank) {
        return rank == meritOrder.length
                ? lostLoadCostPerMwh
                : Math.min(lostLoadCostPerMwh, options.get(meritOrder[rank]).runningCostPerMwh());
    }
}
