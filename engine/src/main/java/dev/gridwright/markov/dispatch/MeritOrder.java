package dev.gridwright.markov.dispatch;

import dev.gridwright.system.Emissions;
import dev.gridwright.system.Require;
import dev.gridwright.system.planning.LoadDuration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Offers used cheapest first, and beyond them a shortfall at one price. Its cost is convex, and never falls. */
public final class MeritOrder {
    /** An offer of the plant that has this index in the model. */
    public record Step(int plant, double mw, double pricePerMwh, Emissions emissionsPerMwh) {}

    private final List<Step> steps;
    private final double shortfallPerMwh;

    /** Where each step starts, and then the shortfall. */
    private final double[] startMw;

    private final double[] startCost;

    /** Offers dearer than the shortfall are left out. */
    public MeritOrder(List<Step> offers, double shortfallPerMwh) {
        this.shortfallPerMwh = shortfallPerMwh;
        steps = offers.stream()
                .filter(step -> step.mw > 0 && step.pricePerMwh <= shortfallPerMwh)
                .sorted(Comparator.comparingDouble(Step::pricePerMwh))
                .toList();
        startMw = new double[steps.size() + 1];
        startCost = new double[steps.size() + 1];
        for (int s = 0; s < steps.size(); s++) {
            Step step = steps.get(s);
            Require.nonNegative("the price of dispatched plant", step.pricePerMwh);
            startMw[s + 1] = startMw[s] + step.mw;
            startCost[s + 1] = startCost[s] + step.mw * step.pricePerMwh;
        }
    }

    public List<Step> steps() {
        return steps;
    }

    public double capacityMw() {
        return startMw[steps.size()];
    }

    public double hourlyCost(double mw) {
        if (mw <= 0) {
            return 0;
        }
        int s = stepAt(mw);
        return startCost[s] + (mw - startMw[s]) * pricePerMwh(s);
    }

    /** If it follows at once whatever lies above the floor. */
    public double yearlyCost(LoadDuration demand, double floorMw) {
        return demand.runningCost(floorMw, startMw, this::pricePerMwh);
    }

    private double pricePerMwh(int step) {
        return step == steps.size() ? shortfallPerMwh : steps.get(step).pricePerMwh;
    }

    /** The number of steps that a positive output fills. */
    int stepAt(double mw) {
        int found = Arrays.binarySearch(startMw, mw);
        return found >= 0 ? found : -found - 2;
    }

    double startMw(int step) {
        return startMw[step];
    }
}
