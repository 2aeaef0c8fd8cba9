package dev.gridwright.adp.compare;

import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Facility;
import dev.gridwright.adp.model.Horizon;
import dev.gridwright.adp.step.StepNetwork;
import java.util.Objects;

/** The numerators and denominators of R1, R2 and the two capacity measures of section 7.1. They add up over paths. */
public record Deviations(
        double usageGapMwh,
        double optimalUsageMwh,
        double levelSquares,
        double myopicLevelSquares,
        double yearlyBuildGap,
        double totalBuildGap,
        double startingCapital) {
    static final Deviations NONE = new Deviations(0, 0, 0, 0, 0, 0, 0);

    static Deviations of(EnergyModel model, Course policy, Course myopic, Course optimum) {
        Horizon horizon = model.horizon();
        StepNetwork network = new StepNetwork(model);
        double usageGap = 0;
        double optimalUsage = 0;
        double[] startingUseMw = new double[model.facilities().size()];
        for (int step = 0; step < optimum.flowsMw().length; step++) {
            double[] ours = outputMw(network, policy.flowsMw()[step]);
            double[] best = outputMw(network, optimum.flowsMw()[step]);
            for (int facility = 0; facility < best.length; facility++) {
                int hours = isResource(model.facilities().get(facility)) ? horizon.hoursOf(step % horizon.steps()) : 0;
                usageGap += hours * Math.abs(ours[facility] - best[facility]);
                optimalUsage += hours * best[facility];
                startingUseMw[facility] =
                        Math.max(startingUseMw[facility], step < horizon.steps() ? best[facility] : 0);
            }
        }
        double yearlyGap = 0;
        double totalGap = 0;
        double capital = 0;
        for (int facility : model.expandable()) {
            Facility each = model.facilities().get(facility);
            double cost = Objects.requireNonNull(each.capacity().expansion()).yearlyCostPerUnit();
            double net = 0;
            for (int year = 0; year < horizon.years(); year++) {
                double gap = policy.arrivals()[year][facility] - optimum.arrivals()[year][facility];
                yearlyGap += cost * Math.abs(gap);
                net += gap;
            }
            totalGap += cost * Math.abs(net);
            double unitsPerMw = each instanceof Facility.Reservoir reservoir ? reservoir.hours() : 1;
            capital += horizon.years() * cost * unitsPerMw * startingUseMw[facility];
        }
        return new Deviations(
                usageGap,
                optimalUsage,
                squares(policy, optimum),
                squares(myopic, optimum),
                yearlyGap,
                totalGap,
                capital);
    }

    Deviations plus(Deviations other) {
        return new Deviations(
                usageGapMwh + other.usageGapMwh,
                optimalUsageMwh + other.optimalUsageMwh,
                levelSquares + other.levelSquares,
                myopicLevelSquares + other.myopicLevelSquares,
                yearlyBuildGap + other.yearlyBuildGap,
                totalBuildGap + other.totalBuildGap,
                startingCapital + other.startingCapital);
    }

    /** Where energy enters the network. */
    private static boolean isResource(Facility facility) {
        return (facility instanceof Facility.Plant plant && plant.inputs().isEmpty())
                || (facility instanceof Facility.Reservoir reservoir && reservoir.inflow() != null);
    }

    private static double[] outputMw(StepNetwork network, double[] flowsMw) {
        double[] output = new double[network.model.facilities().size()];
        for (int column = 0; column < flowsMw.length; column++) {
            StepNetwork.Arc arc = network.arcs.get(column);
            output[arc.facility()] += arc.delivers() ? flowsMw[column] : 0;
        }
        return output;
    }

    private static double squares(Course course, Course optimum) {
        double sum = 0;
        for (int step = 0; step < optimum.levelsMwh().length; step++) {
            for (int reservoir = 0; reservoir < optimum.levelsMwh()[step].length; reservoir++) {
                double gap = course.levelsMwh()[step][reservoir] - optimum.levelsMwh()[step][reservoir];
                sum += gap * gap;
            }
        }
        return sum;
    }
}
