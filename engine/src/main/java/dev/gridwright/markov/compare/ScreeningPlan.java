package dev.gridwright.markov.compare;

import dev.gridwright.markov.NodeOperation;
import dev.gridwright.markov.Plan;
import dev.gridwright.markov.chain.Chain;
import dev.gridwright.markov.chain.NetDemand;
import dev.gridwright.markov.chain.Season;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.markov.model.Outlook;
import dev.gridwright.markov.model.Plant;
import dev.gridwright.markov.model.Vintage;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Investment;
import dev.gridwright.system.ScreeningCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The one-stage plan of the screening curve, from the chain's own duration curve and in the same whole units.
 *
 * @param predictedCost the yearly total that the screening curve expects of it
 */
public record ScreeningPlan(Plan plan, double predictedCost) {
    /** Stands for shedding that is forbidden. */
    private static final double PROHIBITIVE_PER_MWH = 1e12;

    public static ScreeningPlan of(MarkovModel model) {
        NodeOperation operation = new NodeOperation(model, Outlook.TODAY);
        List<Vintage> vintages = Vintage.allOf(model);
        double[] durationCurveMw = durationCurveMw(model, operation);
        ScreeningCurve curve = new ScreeningCurve(
                options(model, vintages),
                model.allowsShedding() ? model.unservedCostPerMwh() : PROHIBITIVE_PER_MWH,
                durationCurveMw,
                model.netDemand().hoursPerYear() / durationCurveMw.length);
        double[] bestMw = cheapestRounding(curve, vintages);
        int[] units = new int[vintages.size()];
        Arrays.setAll(units, v ->
                (int) Math.round(bestMw[v] / vintages.get(v).expansion().unitMw()));
        return new ScreeningPlan(
                new Plan(model, vintages, new int[][] {units}), operation.mustRunCost() + curve.yearlyCost(bestMw));
    }

    /** First the new plant, each at its mean price, and then every band that exists. */
    private static List<ScreeningCurve.Option> options(MarkovModel model, List<Vintage> vintages) {
        List<ScreeningCurve.Option> options = new ArrayList<>();
        for (Vintage vintage : vintages) {
            Plant plant = model.plants().get(vintage.plant());
            Plant.Expansion more = vintage.expansion();
            options.add(new ScreeningCurve.Option(
                    new Investment(
                            more.yearlyCostPerMw(), 0, plant.newMw(more.minUnits()), plant.newMw(more.maxUnits())),
                    plant.bands().stream()
                            .mapToDouble(band -> band.capacityShare() * band.pricePerMwh())
                            .sum()));
        }
        for (Plant plant : model.plants()) {
            for (Plant.Band band : plant.role().isDispatched() ? plant.bands() : List.<Plant.Band>of()) {
                double mw = plant.existingMw() * band.capacityShare();
                options.add(new ScreeningCurve.Option(new Investment(0, mw, 0, mw), band.pricePerMwh()));
            }
        }
        return options;
    }

    private static double[] cheapestRounding(ScreeningCurve curve, List<Vintage> vintages) {
        double[] exactMw = curve.bestCapacitiesMw();
        double[] bestMw = exactMw;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int roundedUp = 0; roundedUp < 1 << vintages.size(); roundedUp++) {
            double[] mw = exactMw.clone();
            for (int v = 0; v < vintages.size(); v++) {
                Plant.Expansion more = vintages.get(v).expansion();
                double units = Math.floor(exactMw[v] / more.unitMw()) + ((roundedUp >> v) & 1);
                mw[v] = more.unitMw() * Math.max(more.minUnits(), Math.min(more.maxUnits(), units));
            }
            if (curve.yearlyCost(mw) < bestCost) {
                bestCost = curve.yearlyCost(mw);
                bestMw = mw;
            }
        }
        return bestMw;
    }

    /** Each state, repeated in proportion to its share. For an estimated chain that is once for each visit. */
    private static double[] durationCurveMw(MarkovModel model, NodeOperation operation) {
        double days = model.netDemand() instanceof NetDemand.Observed observed
                ? observed.seasonOfDay().length
                : Timeline.HOURS_PER_YEAR;
        DoubleStream.Builder points = DoubleStream.builder();
        double due = 0;
        long added = 0;
        for (Season season : operation.seasons()) {
            Chain chain = season.chain();
            for (int t = 0; t < chain.periods(); t++) {
                for (int i = 0; i < chain.states(); i++) {
                    due += chain.shares()[t][i] * season.shareOfYear() * days;
                    for (; added < Math.round(due); added++) {
                        points.add(chain.demandMw()[t][i]);
                    }
                }
            }
        }
        return points.build().toArray();
    }
}
