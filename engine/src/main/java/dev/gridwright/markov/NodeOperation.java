package dev.gridwright.markov;

import dev.gridwright.markov.chain.Chain;
import dev.gridwright.markov.chain.Season;
import dev.gridwright.markov.dispatch.DispatchPolicy;
import dev.gridwright.markov.dispatch.Fleet;
import dev.gridwright.markov.dispatch.Flexibility;
import dev.gridwright.markov.dispatch.MeritOrder;
import dev.gridwright.markov.dispatch.Occupancy;
import dev.gridwright.markov.dispatch.Outcome;
import dev.gridwright.markov.dispatch.Tally;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.markov.model.Outlook;
import dev.gridwright.markov.model.Plant;
import dev.gridwright.markov.model.Vintage;
import dev.gridwright.system.Emissions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A year under one outlook, for any new units by vintage. Its costs are yearly, with plant that is not dispatched. */
public final class NodeOperation {
    private final MarkovModel model;
    private final Outlook outlook;
    private final List<Vintage> vintages;
    private final List<Season> seasons;
    private final Outcome mustRun;
    private final double peakMw;

    /** No lower than any offer, so that a merit order with this shortfall leaves nothing out. */
    private final double dearestPerMwh;

    public NodeOperation(MarkovModel model, Outlook outlook) {
        this.model = model;
        this.outlook = outlook;
        vintages = Vintage.allOf(model);
        seasons = model.seasons(outlook);
        mustRun = mustRun(model, outlook);
        peakMw = seasons.stream()
                .mapToDouble(season -> season.chain().peakMw())
                .max()
                .orElseThrow();
        dearestPerMwh = model.plants().stream()
                .flatMap(plant -> plant.bands().stream())
                .mapToDouble(band -> band.pricePerMwh(outlook))
                .reduce(model.unservedCostPerMwh(), Math::max);
    }

    private static Outcome mustRun(MarkovModel model, Outlook outlook) {
        double[] generationMwh = new double[model.plants().size()];
        double cost = 0;
        Emissions emissions = Emissions.NONE;
        for (int p = 0; p < generationMwh.length; p++) {
            Plant plant = model.plants().get(p);
            if (!plant.role().isDispatched()) {
                generationMwh[p] =
                        model.netDemand().hoursPerYear() * plant.capacityFactor() * plant.existingMw(outlook);
                for (Plant.Band band : plant.bands()) {
                    cost += generationMwh[p] * band.capacityShare() * band.pricePerMwh(outlook);
                    emissions = emissions.plus(band.emissionsPerMwh(), generationMwh[p] * band.capacityShare());
                }
            }
        }
        return new Outcome(cost, generationMwh, emissions, 0, 0, 0);
    }

    public List<Season> seasons() {
        return seasons;
    }

    public double peakMw() {
        return peakMw;
    }

    /** Of wind, solar and baseload. */
    public double mustRunCost() {
        return mustRun.cost();
    }

    public double hoursOf(Season season) {
        return season.shareOfYear() * model.netDemand().hoursPerYear();
    }

    public Fleet fleet(int[] units) {
        return new Fleet(model.levelMw(), flexibility(units), ramping(units), peaking(units), model.allowsShedding());
    }

    public boolean isFeasible(int[] units) {
        return fleet(units).canServe(peakMw);
    }

    /** U^g */
    public Flexibility flexibility(int[] units) {
        Reach reach = reach(units);
        return Flexibility.of(reach.capacityMw, reach.upMw, reach.downMw, model.levelMw());
    }

    /** The larger of the shares of the two ramp limits that are lost in rounding them down to whole levels. */
    public double rampShareLost(int[] units) {
        Reach reach = reach(units);
        Flexibility rounded = flexibility(units);
        return Math.max(shareLost(reach.upMw, rounded.up()), shareLost(reach.downMw, rounded.down()));
    }

    private double shareLost(double mw, int levels) {
        return mw > 0 ? 1 - levels * model.levelMw() / mw : 0;
    }

    private record Reach(double capacityMw, double upMw, double downMw) {}

    /** The ramping plants move as one, by the sum of what each can move in a period. */
    private Reach reach(int[] units) {
        int periodHours = seasons.get(0).chain().periodHours();
        double capacityMw = 0;
        double upMw = 0;
        double downMw = 0;
        for (Block block : blocks(Plant.Role.RAMPING, units)) {
            double hours = periodHours * block.rampFactor;
            Plant plant = model.plants().get(block.plant);
            capacityMw += block.mw;
            upMw += block.mw * Math.min(1, hours * plant.ramp().upShare());
            downMw += block.mw * Math.min(1, hours * plant.ramp().downShare());
        }
        return new Reach(capacityMw, upMw, downMw);
    }

    public MeritOrder ramping(int[] units) {
        return new MeritOrder(offers(Plant.Role.RAMPING, units), dearestPerMwh);
    }

    public MeritOrder peaking(int[] units) {
        return new MeritOrder(offers(Plant.Role.PEAKING, units), shortfallPerMwh());
    }

    private double shortfallPerMwh() {
        return model.allowsShedding() ? model.unservedCostPerMwh() : dearestPerMwh;
    }

    private record Block(int plant, double mw, double rampFactor) {}

    private List<Block> blocks(Plant.Role role, int[] units) {
        List<Block> blocks = new ArrayList<>();
        for (int p = 0; p < model.plants().size(); p++) {
            blocks.add(new Block(p, model.plants().get(p).existingMw(), 1));
        }
        for (int v = 0; v < units.length; v++) {
            Vintage vintage = vintages.get(v);
            blocks.add(new Block(vintage.plant(), units[v] * vintage.expansion().unitMw(), vintage.rampFactor()));
        }
        blocks.removeIf(block -> model.plants().get(block.plant).role() != role);
        return blocks;
    }

    private List<MeritOrder.Step> offers(Plant.Role role, int[] units) {
        List<MeritOrder.Step> offers = new ArrayList<>();
        for (Block block : blocks(role, units)) {
            for (Plant.Band band : model.plants().get(block.plant).bands()) {
                offers.add(new MeritOrder.Step(
                        block.plant,
                        block.mw * band.capacityShare(),
                        band.pricePerMwh(outlook),
                        band.emissionsPerMwh()));
            }
        }
        return offers;
    }

    /** The cost if all plant could follow demand at once, which no policy can beat. */
    public double costWithoutRampLimits(MeritOrder ramping, MeritOrder peaking) {
        List<MeritOrder.Step> offers = new ArrayList<>(ramping.steps());
        offers.addAll(peaking.steps());
        return mustRun.cost() + yearlySum(new MeritOrder(offers, shortfallPerMwh())::hourlyCost);
    }

    /** Of something hourly that depends on net demand alone. */
    public double yearlySum(DoubleUnaryOperator hourly) {
        double sum = 0;
        for (Season season : seasons) {
            Chain chain = season.chain();
            for (int t = 0; t < chain.periods(); t++) {
                for (int i = 0; i < chain.states(); i++) {
                    double hours = chain.shares()[t][i] * hoursOf(season) / chain.periods();
                    sum += hours > 0 ? hours * hourly.applyAsDouble(chain.demandMw()[t][i]) : 0;
                }
            }
        }
        return sum;
    }

    /** By season. */
    public List<DispatchPolicy> policies(Fleet fleet) {
        return seasons.stream()
                .map(season -> DispatchPolicy.best(season.chain(), fleet))
                .toList();
    }

    /** The best policies, and the year that is to be expected of them. */
    public record Operated(Flexibility flexibility, List<DispatchPolicy> policies, Outcome year) {}

    public Operated operate(Fleet fleet) {
        List<DispatchPolicy> policies = policies(fleet);
        Tally tally = new Tally(fleet);
        for (int s = 0; s < seasons.size(); s++) {
            new Occupancy(seasons.get(s).chain(), fleet.flexibility(), policies.get(s))
                    .addTo(tally, hoursOf(seasons.get(s)));
        }
        return new Operated(
                fleet.flexibility(), policies, year(tally, model.netDemand().hoursPerYear()));
    }

    /** A year like the hours that were tallied. */
    public Outcome year(Tally tally, double talliedHours) {
        return mustRun.plus(
                model.netDemand().hoursPerYear() / talliedHours,
                tally.outcome(model.plants().size()));
    }
}
