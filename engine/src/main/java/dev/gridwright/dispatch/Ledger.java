package dev.gridwright.dispatch;

import dev.gridwright.dispatch.lookahead.AvailableSupply;
import dev.gridwright.dispatch.lookahead.Block;
import dev.gridwright.dispatch.lookahead.Decision;
import dev.gridwright.dispatch.lookahead.Fleet;
import dev.gridwright.dispatch.lookahead.RampGroup;
import dev.gridwright.dispatch.lookahead.ResidualSupply;
import dev.gridwright.dispatch.lookahead.SupplyCurve;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.StorageBalance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shares each hour's decision out among the bands, and adds the hours up at their true costs. */
final class Ledger {
    /** Less than this share of the load, or of a store, is round-off and counts as nothing. */
    private static final double ROUND_OFF_SHARE = 1e-9;

    private final Window window;
    private final Fleet fleet;
    private final ResidualSupply residual;

    // The last hour entered, by technology.
    private final double[] outputMw;
    private final double[] curtailedMw;
    private final double[] ceilingMw;
    private double unservedMw;
    private double dumpedMw;

    private final double[] meritBlockMwh;
    private final double[][] groupBlockMwh;
    private final double[] curtailedMwh;
    private final StoreSums[] storeSums;
    private double loadMwh;
    private double unservedMwh;
    private double dumpedMwh;
    private final List<Shortfall> shortfalls = new ArrayList<>();

    private static final class StoreSums {
        double chargedMwh;
        double dischargedMwh;
        double burntMwh;
        int hoursFull;
        int hoursEmpty;
    }

    Ledger(Window window, int technologies) {
        this.window = window;
        fleet = window.fleet();
        residual = new ResidualSupply(window);
        outputMw = new double[technologies];
        curtailedMw = new double[technologies];
        ceilingMw = new double[technologies];
        curtailedMwh = new double[technologies];
        meritBlockMwh = new double[fleet.meritOrder().blocks()];
        groupBlockMwh = fleet.groups().stream()
                .map(group -> new double[group.supply().blocks()])
                .toArray(double[][]::new);
        storeSums = fleet.stores().stream().map(store -> new StoreSums()).toArray(StoreSums[]::new);
    }

    /** Enters the window's first hour. */
    void enter(int row, Decision decision) {
        Arrays.fill(curtailedMw, 0);
        Arrays.fill(outputMw, 0);
        Arrays.fill(ceilingMw, 0);
        enterMeritOrder(-decision.netSupplyMw());
        if (unservedMw > 0) {
            new Shortfall(row, 1, unservedMw, unservedMw).addTo(shortfalls);
        }
        for (int group = 0; group < groupBlockMwh.length; group++) {
            enterGroup(group, decision.outputMw()[group]);
        }
        for (int store = 0; store < storeSums.length; store++) {
            enterStore(store, decision.chargeMw()[store], decision.dischargeMw()[store]);
        }
    }

    private void enterMeritOrder(double drawMw) {
        double loadMw = window.plannedLoadMw(0);
        double roundOffMw = ROUND_OFF_SHARE * Math.max(loadMw, Math.abs(drawMw));
        unservedMw = residual.unservedMw(drawMw, 0) > roundOffMw ? residual.unservedMw(drawMw, 0) : 0;
        dumpedMw = residual.dumpedMw(drawMw, 0) > roundOffMw ? residual.dumpedMw(drawMw, 0) : 0;
        loadMwh += loadMw;
        unservedMwh += unservedMw;
        dumpedMwh += dumpedMw;
        SupplyCurve merit = fleet.meritOrder();
        int variable = 0;
        for (int tier = 0; tier < merit.tiers(); tier++) {
            double tierOutputMw = residual.outputMw(tier, drawMw, 0);
            if (tierOutputMw == 0 && variable == merit.variables() && window.tierMw(tier, 0) > 0) {
                // No dearer tier runs, and none has anything to curtail.
                break;
            }
            double usedShare = tierOutputMw > 0 ? tierOutputMw / window.tierMw(tier, 0) : 0;
            for (int index = merit.firstBlock(tier); index < merit.firstBlock(tier + 1); index++) {
                Block block = merit.block(index);
                double availableMw = block.variable()
                        ? window.availableMw(variable++, 0)
                        : window.availableInMeritOrder().blockMw(index);
                meritBlockMwh[index] += usedShare * availableMw;
                outputMw[block.technology()] += usedShare * availableMw;
                if (block.variable()) {
                    curtailedMw[block.technology()] += (1 - usedShare) * availableMw;
                    curtailedMwh[block.technology()] += (1 - usedShare) * availableMw;
                }
            }
        }
    }

    private void enterGroup(int index, double groupOutputMw) {
        RampGroup group = fleet.groups().get(index);
        SupplyCurve supply = group.supply();
        AvailableSupply available = window.available(index);
        outputMw[group.technology()] += groupOutputMw;
        ceilingMw[group.technology()] += group.slow() ? window.ceilingMw(index, 0) : 0;
        for (int tier = 0; tier < supply.tiers() && available.firmMwBelow(tier) < groupOutputMw; tier++) {
            double wantedMw = groupOutputMw - available.firmMwBelow(tier);
            double usedShare = wantedMw >= available.firmMw(tier) ? 1 : wantedMw / available.firmMw(tier);
            for (int block = supply.firstBlock(tier); block < supply.firstBlock(tier + 1); block++) {
                groupBlockMwh[index][block] += usedShare * available.blockMw(block);
            }
        }
    }

    private void enterStore(int index, double chargeMw, double dischargeMw) {
        Technology.Storage plant = fleet.stores().get(index).plant();
        double inMwh = chargeMw * plant.chargeEfficiency();
        double outMwh = dischargeMw / plant.dischargeEfficiency();
        double fullShare = (window.levelMwh(index) + inMwh - outMwh) / plant.capacity();
        StoreSums sums = storeSums[index];
        outputMw[fleet.stores().get(index).technology()] = dischargeMw;
        sums.chargedMwh += chargeMw;
        sums.dischargedMwh += dischargeMw;
        sums.burntMwh += StorageBalance.burntMwh(plant, chargeMw, dischargeMw);
        sums.hoursFull += fullShare > 1 - ROUND_OFF_SHARE ? 1 : 0;
        sums.hoursEmpty += fullShare < ROUND_OFF_SHARE ? 1 : 0;
    }

    /** The last hour entered, once the window has moved past it. */
    DispatchedHour lastHour(int row, double pricePerMwh, Decision decision) {
        double[] chargeMw = new double[outputMw.length];
        double[] levelMwh = new double[outputMw.length];
        for (int store = 0; store < storeSums.length; store++) {
            chargeMw[fleet.stores().get(store).technology()] = decision.chargeMw()[store];
            levelMwh[fleet.stores().get(store).technology()] = window.levelMwh(store);
        }
        return new DispatchedHour(
                row,
                window.plannedLoadMw(0),
                unservedMw,
                dumpedMw,
                pricePerMwh,
                outputMw.clone(),
                curtailedMw.clone(),
                chargeMw,
                levelMwh,
                ceilingMw.clone());
    }

    Totals totals(int fallbackHours, double seconds) {
        TechnologyTotals[] totals = new TechnologyTotals[outputMw.length];
        Arrays.setAll(totals, index -> new TechnologyTotals(0, curtailedMwh[index], 0, 0, 0, 0, 0, 0, Emissions.NONE));
        addBlocks(totals, fleet.meritOrder(), meritBlockMwh);
        for (int group = 0; group < groupBlockMwh.length; group++) {
            addBlocks(totals, fleet.groups().get(group).supply(), groupBlockMwh[group]);
        }
        for (int store = 0; store < storeSums.length; store++) {
            Technology.Storage plant = fleet.stores().get(store).plant();
            StoreSums sums = storeSums[store];
            double cost = sums.chargedMwh * plant.chargeCostPerMwh() + sums.dischargedMwh * plant.dischargeCostPerMwh();
            totals[fleet.stores().get(store).technology()] = new TechnologyTotals(
                    sums.dischargedMwh,
                    0,
                    sums.chargedMwh,
                    sums.burntMwh,
                    sums.hoursFull,
                    sums.hoursEmpty,
                    cost,
                    0,
                    Emissions.NONE);
        }
        return new Totals(
                List.of(totals), loadMwh, unservedMwh, dumpedMwh, List.copyOf(shortfalls), fallbackHours, seconds);
    }

    private static void addBlocks(TechnologyTotals[] totals, SupplyCurve supply, double[] blockMwh) {
        for (int index = 0; index < blockMwh.length; index++) {
            Block block = supply.block(index);
            Offer offer = block.offer();
            TechnologyTotals perMwh = new TechnologyTotals(
                    1, 0, 0, 0, 0, 0, offer.marginalCostPerMwh(), offer.creditPerMwh(), offer.emissionsPerMwh());
            totals[block.technology()] = totals[block.technology()].plus(perMwh, blockMwh[index]);
        }
    }
}
