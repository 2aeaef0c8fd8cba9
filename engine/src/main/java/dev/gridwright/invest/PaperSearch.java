package dev.gridwright.invest;

import dev.gridwright.invest.Objective.Probe;
import dev.gridwright.invest.SearchSpace.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steepest descent with the adaptive stepsize rule of SMART-Invest, section 3.2. */
final class PaperSearch {
    private static final double NUDGE_MW = 1;

    private final Objective objective;
    private final SearchSettings settings;
    /** A MW in each decision's own unit. The paper has no reserve among them, so it is scaled like a capacity. */
    private final double[] perMw;

    PaperSearch(Objective objective, SearchSettings settings) {
        this.objective = objective;
        this.settings = settings;
        perMw = IntStream.range(0, objective.size())
                .mapToObj(objective::dimension)
                .mapToDouble(each -> each.isCapacity() ? 1 : each.scale() / settings.maxStep())
                .toArray();
    }

    /** True if it stopped by its own rule, and false if it ran out of evaluations. */
    boolean run(double[] start) {
        double[] point = start; // step 1
        double cost = objective.costs(List.of(point))[0];
        double bestCost = cost;
        double[] nudges = IntStream.range(0, perMw.length)
                .mapToDouble(i -> NUDGE_MW * perMw[i])
                .toArray();
        for (int idle = 0; idle < settings.patience(); ) { // step 6
            if (!objective.affords(point.length)) {
                return false;
            }
            Probe probe = objective.probe(point, cost, nudges); // step 2
            List<double[]> trials = halvings(probe); // steps 3 and 4
            if (!objective.affords(trials.size())) {
                return false;
            }
            double[] costs = objective.costs(trials);
            int taken = 0;
            while (taken < trials.size() - 1 && costs[taken] > cost) { // step 5
                taken++;
            }
            point = trials.get(taken);
            cost = costs[taken];
            idle = cost < bestCost ? 0 : idle + 1;
            bestCost = Math.min(bestCost, cost);
        }
        return true;
    }

    /** The largest step and each of its halves, down to the first that is within the smallest step. */
    private List<double[]> halvings(Probe probe) {
        List<double[]> trials = new ArrayList<>();
        for (double stepsize = firstStepsize(probe); ; stepsize /= 2) {
            double[] trial = descend(probe, stepsize);
            trials.add(trial);
            if (IntStream.range(0, trial.length)
                    .allMatch(i -> Math.abs(trial[i] - probe.point()[i]) <= settings.minStep() * perMw[i])) {
                return trials;
            }
        }
    }

    /** (26) */
    private double[] descend(Probe probe, double stepsize) {
        return IntStream.range(0, perMw.length)
                .mapToDouble(
                        i -> objective.dimension(i).clamp(probe.point()[i] - stepsize * slope(probe, i) * perMw[i]))
                .toArray();
    }

    /** (27): some decision moves by the largest step or, if none has the room, all reach their bounds. */
    private double firstStepsize(Probe probe) {
        double toLargestStep = Double.POSITIVE_INFINITY;
        double toLastBound = 0;
        for (int i = 0; i < perMw.length; i++) {
            Dimension dimension = objective.dimension(i);
            double slope = slope(probe, i);
            double bound = slope > 0 ? dimension.lowest() : dimension.highest();
            double roomMw = Math.abs(bound - probe.point()[i]) / perMw[i];
            if (slope != 0 && roomMw >= settings.maxStep()) {
                toLargestStep = Math.min(toLargestStep, settings.maxStep() / Math.abs(slope));
            } else if (slope != 0) {
                toLastBound = Math.max(toLastBound, roomMw / Math.abs(slope));
            }
        }
        return Double.isFinite(toLargestStep) ? toLargestStep : toLastBound;
    }

    private double slope(Probe probe, int i) {
        return probe.gradient()[i] * perMw[i];
    }
}
