package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.Tableau.NONE;

import dev.gridwright.dispatch.kernel.ConvexCosts.Shape;
import dev.gridwright.dispatch.lookahead.Decision;
import dev.gridwright.dispatch.lookahead.RampGroup;
import dev.gridwright.dispatch.lookahead.ResidualSupply;
import dev.gridwright.dispatch.lookahead.Store;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.system.Technology;
import org.jspecify.annotations.Nullable;

/**
 * The lookahead by the dual simplex, started from the last hour's basis. Each hour, the first hour's variables leave
 * the tableau and a new last hour's join it. Costs are weighted by absolute hour, so the hours between keep their
 * prices, and only the changed forecasts are left to mend.
 *
 * <p>Every answer is checked against the original equations. If that fails, the tableau is built anew; if it fails
 * again, a general solver takes the hour.
 */
final class RollingSimplex extends FallibleSolver {
    private static final double FEASIBILITY_SHARE = 1e-12;
    private static final int ITERATIONS_PER_ROW = 100;
    private static final double SMALLEST_PIVOT = 1e-9;
    private static final Shape LEVEL = Shape.linear(-LEVEL_REWARD_PER_MWH);

    /** When the weights have fallen this far, they start again from 1, so that the price tolerance keeps its meaning. */
    private static final double LEAST_WEIGHT = 0.5;

    private final int horizon;
    private final int groups;
    private final Technology.Storage[] stores;
    private final ResidualSupply residual;
    private final Ring ring;
    private final Tableau tableau;
    private final ConvexCosts costs;
    private final DualSimplex simplex;
    private final Residuals residuals;
    private final int mostIterations;
    /** For each group, the failures and repairs that its costs take in. */
    private final int[] changesSeen;
    /** For each store, the cost of its level after the last hour; null if it has no end value. */
    private final @Nullable Shape[] endLevels;

    private int solvedHour = Integer.MIN_VALUE;
    private double nextWeight;

    RollingSimplex(Window window) {
        this(window, ITERATIONS_PER_ROW);
    }

    RollingSimplex(Window window, double iterationsPerRow) {
        super(window);
        horizon = window.horizonHours();
        groups = window.fleet().groups().size();
        stores = window.fleet().stores().stream().map(Store::plant).toArray(Technology.Storage[]::new);
        residual = new ResidualSupply(window);
        ring = new Ring(horizon, groups, stores.length);
        int rows = horizon * ring.rowsPerHour();
        tableau = new Tableau(rows, ring.variables() - rows);
        costs = new ConvexCosts(ring.variables(), residual);
        double size = Math.max(1, window.linkedSize());
        simplex = new DualSimplex(tableau, costs, FEASIBILITY_SHARE * size);
        residuals = new Residuals(window, ring, simplex);
        mostIterations = (int) (iterationsPerRow * rows);
        changesSeen = new int[groups];
        endLevels = new Shape[stores.length];
        defineCosts();
    }

    private void defineCosts() {
        Shape draw = Shape.of(residual);
        Shape free = Shape.linear(0);
        // The simplex needs finite ranges. No plan can reach this one's ends.
        double beyondReachMw = window.linkedSize() + 1;
        for (int k = 0; k < horizon; k++) {
            costs.define(ring.draw(k), draw, -beyondReachMw, beyondReachMw);
        }
        for (int index = 0; index < groups; index++) {
            RampGroup group = window.fleet().groups().get(index);
            Shape stack = Shape.of(group.supply(), window.available(index));
            for (int k = 0; k < horizon; k++) {
                costs.define(ring.output(k, index), stack, 0, group.capacityMw());
                costs.define(ring.rise(k, index), free, 0, 0);
            }
        }
        for (int index = 0; index < stores.length; index++) {
            Technology.Storage plant = stores[index];
            Shape charge = Shape.linear(window.fleet().stores().get(index).chargePricePerMwh());
            Shape discharge = Shape.linear(plant.dischargeCostPerMwh());
            Store store = window.fleet().stores().get(index);
            endLevels[index] = store.endValuePerMwh().isEmpty() ? null : Shape.ofEndLevel(store);
            for (int k = 0; k < horizon; k++) {
                costs.define(ring.charge(k, index), charge, 0, plant.maxChargeMw());
                costs.define(ring.discharge(k, index), discharge, 0, plant.maxDischargeMw());
                costs.define(ring.level(k, index), LEVEL, 0, plant.capacity());
            }
        }
    }

    @Override
    boolean trySolve(Decision decision) {
        boolean warm = window.elapsedHours() == solvedHour + 1 && roll() && optimise(horizon - 1);
        if (!warm) {
            rebuild();
            if (!optimise(0)) {
                return false;
            }
        }
        solvedHour = window.elapsedHours();
        for (int group = 0; group < groups; group++) {
            decision.outputMw()[group] = simplex.value[ring.output(0, group)];
            decision.commitmentMw()[group] = simplex.value[ring.output(window.noticeHours(), group)];
        }
        for (int store = 0; store < stores.length; store++) {
            decision.chargeMw()[store] = simplex.value[ring.charge(0, store)];
            decision.dischargeMw()[store] = simplex.value[ring.discharge(0, store)];
        }
        return true;
    }

    private boolean optimise(int firstNewHour) {
        for (int group = 0; group < groups; group++) {
            fixThePast(ring.output(-1, group), window.lastOutputMw(group));
            followOutages(group);
            for (int k = 0; k < horizon; k++) {
                if (costs.setCeiling(ring.output(k, group), window.ceilingMw(group, k))) {
                    simplex.refresh(ring.output(k, group));
                }
                if ((k >= firstNewHour || window.rampsOnCommitted())
                        && costs.setRange(
                                ring.rise(k, group), -window.maxFallMw(group, k), window.maxRiseMw(group, k))) {
                    simplex.refreshBreakpoints(ring.rise(k, group));
                }
            }
        }
        for (int store = 0; store < stores.length; store++) {
            fixThePast(ring.level(-1, store), window.levelMwh(store));
            moveEndValue(store);
        }
        for (int k = 0; k < horizon; k++) {
            costs.followResidual(ring.draw(k), k);
            simplex.refreshBreakpoints(ring.draw(k));
        }
        return simplex.solve(mostIterations) && residuals.areRoundOff();
    }

    private void followOutages(int group) {
        if (changesSeen[group] == window.available(group).changes()) {
            return;
        }
        changesSeen[group] = window.available(group).changes();
        Shape stack = Shape.of(window.fleet().groups().get(group).supply(), window.available(group));
        for (int k = 0; k < horizon; k++) {
            costs.restack(ring.output(k, group), stack, window.ceilingMw(group, k));
            simplex.refresh(ring.output(k, group));
        }
    }

    /** From the hour that was the last to the one that is now. */
    private void moveEndValue(int store) {
        Shape endLevel = endLevels[store];
        for (int k = Math.max(0, horizon - 2); endLevel != null && k < horizon; k++) {
            costs.define(ring.level(k, store), k == horizon - 1 ? endLevel : LEVEL, 0, stores[store].capacity());
            simplex.refresh(ring.level(k, store));
        }
    }

    private void fixThePast(int variable, double value) {
        costs.setRange(variable, value, value);
        simplex.refresh(variable);
    }

    private void rebuild() {
        simplex.clear();
        nextWeight = 1;
        for (int state = 0; state < ring.states(); state++) {
            simplex.addNonbasic(ring.variable(-1, state), 0);
        }
        for (int k = 0; k < horizon; k++) {
            append(k, residual.segmentAt(0, k));
        }
    }

    /** False if it is time to start afresh, or if round-off has left the tableau with the wrong shape. */
    private boolean roll() {
        retireFirstHour();
        if (nextWeight < LEAST_WEIGHT || tableau.spareRows() != ring.rowsPerHour()) {
            return false;
        }
        int lastDraw = ring.draw(horizon - 1);
        ring.turn();
        append(horizon - 1, simplex.position(lastDraw));
        return true;
    }

    /** The first hour's outputs and levels become the past. The rest of that hour, and the old past, go. */
    private void retireFirstHour() {
        for (int index = 0; index < ring.variablesPerHour(); index++) {
            if (tableau.rowOf(retiring(index)) != NONE) {
                tableau.remove(retiring(index));
            }
        }
        for (int index = 0; index < ring.variablesPerHour(); index++) {
            int column = tableau.columnOf(retiring(index));
            if (column != NONE) {
                // It reaches later hours only through a state variable, which can take its column.
                int row = stateRowIn(column);
                if (row != NONE) {
                    simplex.pivot(row, column);
                }
                tableau.remove(retiring(index));
            }
        }
        // The past takes the prices that leave those of the hours ahead as they were.
        for (int group = 0; group < groups; group++) {
            double price = horizon == 1 ? 0 : simplex.price[ring.rise(1, group)];
            simplex.freeze(ring.output(0, group), ring.output(-1, group), price);
        }
        for (int store = 0; store < stores.length; store++) {
            double margin = horizon == 1 ? 0 : simplex.price[ring.draw(1)] - simplex.price[ring.discharge(1, store)];
            simplex.freeze(ring.level(0, store), ring.level(-1, store), margin * stores[store].dischargeEfficiency());
        }
    }

    private int retiring(int index) {
        return ring.variable(index < ring.states() ? -1 : 0, index);
    }

    private int stateRowIn(int column) {
        int best = NONE;
        double largest = SMALLEST_PIVOT;
        for (int state = 0; state < ring.states(); state++) {
            int row = tableau.rowOf(ring.variable(0, state));
            if (row != NONE && Math.abs(tableau.cell(row, column)) > largest) {
                largest = Math.abs(tableau.cell(row, column));
                best = row;
            }
        }
        return best;
    }

    private void append(int k, int drawSegment) {
        int draw = ring.draw(k);
        costs.followResidual(draw, k);
        simplex.addBasic(draw, drawSegment);
        for (int group = 0; group < groups; group++) {
            int output = ring.output(k, group);
            int rise = ring.rise(k, group);
            costs.setCeiling(output, window.ceilingMw(group, k));
            simplex.addNonbasic(output, simplex.position(ring.output(k - 1, group)));
            simplex.addTerm(draw, -1, output); // (3)
            simplex.addBasic(rise, 0);
            simplex.addTerm(rise, 1, output); // (6) to (13)
            simplex.addTerm(rise, -1, ring.output(k - 1, group));
        }
        for (int store = 0; store < stores.length; store++) {
            int charge = ring.charge(k, store);
            int discharge = ring.discharge(k, store);
            int level = ring.level(k, store);
            simplex.addNonbasic(charge, 0);
            simplex.addNonbasic(discharge, 0);
            simplex.addTerm(draw, 1, charge); // (3), (4)
            simplex.addTerm(draw, -1, discharge);
            simplex.addBasic(level, 0);
            simplex.addTerm(level, 1, ring.level(k - 1, store)); // (5)
            simplex.addTerm(level, stores[store].chargeEfficiency(), charge);
            simplex.addTerm(level, -1 / stores[store].dischargeEfficiency(), discharge);
        }
        for (int index = 0; index < ring.variablesPerHour(); index++) {
            costs.setWeight(ring.variable(k, index), nextWeight);
        }
        nextWeight *= HOURLY_WEIGHT;
        // The draw comes first, as it sets the prices by which the others settle.
        for (int index = ring.variablesPerHour() - 1; index >= 0; index--) {
            simplex.refresh(ring.variable(k, index));
        }
    }

    @Override
    double ownPricePerMwh() {
        return simplex.price[ring.draw(0)] / costs.weight(ring.draw(0));
    }

    @Override
    double ownObjective() {
        double cost = 0;
        for (int k = 0; k < horizon; k++) {
            for (int index = 0; index < ring.variablesPerHour(); index++) {
                int variable = ring.variable(k, index);
                cost += variable == ring.draw(k)
                        ? costs.weight(variable) * residual.cost(simplex.value[variable], k)
                        : costs.costUpTo(variable, simplex.value[variable]);
            }
        }
        return cost / costs.weight(ring.draw(0));
    }
}
