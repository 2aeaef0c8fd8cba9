package dev.gridwright.dispatch.lookahead;

import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.solver.Solution;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.StorageBalance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The plain statement of the lookahead, (2) to (23) of SMART-Invest, for a general solver. It is the reference that
 * the kernel is held to.
 *
 * <p>The hours sit in a ring with one spare place, which holds the hour just past. Moving on an hour then changes only
 * bounds and one hour's costs, so a solver that can start warm does.
 */
public final class LookaheadProgram implements HourSolver {
    /** The weights start again from 1 this often, so that costs stay large against a solver's tolerances. */
    private static final int REWEIGH_HOURS = 10_000;

    private final Window window;
    private final Fleet fleet;
    private final LinearProgram program = new LinearProgram();
    private final List<Hour> ring;
    private final LpSolver solver;
    private @Nullable Solution solution;
    private long solveNanos;

    public LookaheadProgram(Window window, Function<LinearProgram, LpSolver> solverFor) {
        this.window = window;
        this.fleet = window.fleet();
        ring = IntStream.rangeClosed(0, window.horizonHours())
                .mapToObj(place -> new Hour())
                .toList();
        for (int k = 0; k < ring.size(); k++) {
            hour(k).addRows(hour(k - 1));
        }
        solver = solverFor.apply(program);
    }

    private Hour hour(int k) {
        return ring.get(Math.floorMod(window.elapsedHours() + k, ring.size()));
    }

    private double weight(int k) {
        return StrictMath.pow(HOURLY_WEIGHT, window.elapsedHours() % REWEIGH_HOURS + k);
    }

    @Override
    public void solve(Decision decision) {
        hour(-1).holdThePast();
        for (int k = 0; k < window.horizonHours(); k++) {
            hour(k).setCosts(weight(k));
            hour(k).setLimits(k);
        }
        Solution optimum = solver.solve();
        solution = optimum;
        solveNanos += optimum.solveNanos();
        for (int group = 0; group < fleet.groups().size(); group++) {
            decision.outputMw()[group] = optimum.value(hour(0).groups.get(group).output);
            decision.commitmentMw()[group] =
                    optimum.value(hour(window.noticeHours()).groups.get(group).output);
        }
        for (int store = 0; store < fleet.stores().size(); store++) {
            decision.chargeMw()[store] = optimum.value(hour(0).stores.get(store).charge);
            decision.dischargeMw()[store] = optimum.value(hour(0).stores.get(store).discharge);
        }
    }

    @Override
    public double pricePerMwh() {
        return Objects.requireNonNull(solution).dual(hour(0).balance) / weight(0);
    }

    @Override
    public double objective() {
        Solution optimum = Objects.requireNonNull(solution);
        double cost = 0;
        for (int k = 0; k < window.horizonHours(); k++) {
            for (Variable variable : hour(k).variables) {
                cost += variable.cost() * optimum.value(variable);
            }
        }
        return cost / weight(0);
    }

    /** Time so far inside the solver's own solve calls. */
    public long solveNanos() {
        return solveNanos;
    }

    @Override
    public void close() {
        solver.close();
    }

    /** A group of one tier needs no row to add its tiers up: that tier is its output. */
    private record GroupHour(
            List<Variable> tiers, Variable output, @Nullable Row total, Row ramp) {}

    /** The slices hold the energy that has an end value, which is at most the level. */
    private record StoreHour(
            Variable charge,
            Variable discharge,
            Variable level,
            Row transition,
            List<Variable> slices,
            @Nullable Row sliced) {}

    private final class Hour {
        final List<Variable> variables = new ArrayList<>();
        final List<Row> rows = new ArrayList<>();
        final List<GroupHour> groups = new ArrayList<>();
        final List<StoreHour> stores = new ArrayList<>();
        final List<Variable> meritTiers = tiersOf(fleet.meritOrder());
        final Variable unserved = variable();
        final Variable dumped = variable();
        final Row balance = row();

        Hour() {
            for (RampGroup group : fleet.groups()) {
                List<Variable> tiers = tiersOf(group.supply());
                groups.add(
                        tiers.size() == 1
                                ? new GroupHour(tiers, tiers.get(0), null, row())
                                : new GroupHour(tiers, variable(), row(), row()));
            }
            for (Store store : fleet.stores()) {
                List<Variable> slices =
                        store.endValuePerMwh().stream().map(value -> variable()).toList();
                stores.add(new StoreHour(
                        variable(), variable(), variable(), row(), slices, slices.isEmpty() ? null : row()));
            }
        }

        void addRows(Hour before) {
            // (3), (4): output + discharge - charge + unserved - dumped
            meritTiers.forEach(tier -> balance.plus(1, tier));
            groups.forEach(group -> balance.plus(1, group.output));
            stores.forEach(store -> balance.plus(1, store.discharge).plus(-1, store.charge));
            balance.plus(1, unserved).plus(-1, dumped);
            for (int index = 0; index < stores.size(); index++) {
                StoreHour store = stores.get(index);
                Technology.Storage plant = fleet.stores().get(index).plant();
                Variable levelBefore = before.stores.get(index).level;
                StorageBalance.of(
                        store.transition, plant, levelBefore, store.charge, store.discharge, store.level); // (5)
                Row sliced = store.sliced;
                if (sliced != null) {
                    store.slices.forEach(slice -> sliced.plus(-1, slice));
                    sliced.plus(1, store.level);
                }
            }
            for (int index = 0; index < groups.size(); index++) {
                // (6) to (13): the rise in output
                GroupHour group = groups.get(index);
                group.ramp.plus(1, group.output).plus(-1, before.groups.get(index).output);
                Row total = group.total;
                if (total != null) {
                    group.tiers.forEach(tier -> total.plus(1, tier));
                    total.plus(-1, group.output);
                }
            }
        }

        /** (2) */
        void setCosts(double weight) {
            unserved.costs(weight * fleet.penaltyPerMwh());
            dumped.costs(weight * fleet.penaltyPerMwh());
            setPrices(meritTiers, fleet.meritOrder(), weight);
            for (int index = 0; index < groups.size(); index++) {
                setPrices(groups.get(index).tiers, fleet.groups().get(index).supply(), weight);
            }
            for (int index = 0; index < stores.size(); index++) {
                Store store = fleet.stores().get(index);
                stores.get(index).charge.costs(weight * store.chargePricePerMwh());
                stores.get(index).discharge.costs(weight * store.plant().dischargeCostPerMwh());
                stores.get(index).level.costs(weight * -LEVEL_REWARD_PER_MWH);
                for (int slice = 0; slice < store.endValuePerMwh().size(); slice++) {
                    stores.get(index)
                            .slices
                            .get(slice)
                            .costs(weight * -store.endValuePerMwh().get(slice));
                }
            }
        }

        void setLimits(int k) {
            balance.equalTo(window.plannedLoadMw(k)); // (3)
            unserved.within(0, Double.POSITIVE_INFINITY);
            dumped.within(0, Double.POSITIVE_INFINITY);
            for (int tier = 0; tier < meritTiers.size(); tier++) {
                meritTiers.get(tier).within(0, window.tierMw(tier, k)); // (14), (15), (17)
            }
            for (int index = 0; index < groups.size(); index++) {
                GroupHour group = groups.get(index);
                SupplyCurve supply = fleet.groups().get(index).supply();
                for (int tier = 0; tier < supply.tiers(); tier++) {
                    group.tiers.get(tier).within(0, window.available(index).firmMw(tier)); // (17)
                }
                group.output.within(0, window.ceilingMw(index, k)); // (16)
                group.ramp.within(-window.maxFallMw(index, k), window.maxRiseMw(index, k)); // (6) to (13)
                if (group.total != null) {
                    group.total.equalTo(0);
                }
            }
            for (int index = 0; index < stores.size(); index++) {
                StoreHour store = stores.get(index);
                Technology.Storage plant = fleet.stores().get(index).plant();
                store.transition.equalTo(0); // (5)
                store.level.within(0, plant.capacity()); // (18)
                store.discharge.within(0, plant.maxDischargeMw()); // (19)
                store.charge.within(0, plant.maxChargeMw()); // (20)
                if (store.sliced != null) {
                    double sliceMwh = k == window.horizonHours() - 1
                            ? fleet.stores().get(index).sliceMwh()
                            : 0;
                    store.slices.forEach(slice -> slice.within(0, sliceMwh));
                    store.sliced.within(0, Double.POSITIVE_INFINITY);
                }
            }
        }

        /** The past has no rules. It only holds the last outputs of (10) to (13), and the levels of (23). */
        void holdThePast() {
            rows.forEach(Row::free);
            variables.forEach(variable -> variable.equalTo(0));
            for (int index = 0; index < groups.size(); index++) {
                groups.get(index).output.equalTo(window.lastOutputMw(index));
            }
            for (int index = 0; index < stores.size(); index++) {
                stores.get(index).level.equalTo(window.levelMwh(index));
            }
        }

        private static void setPrices(List<Variable> tiers, SupplyCurve supply, double weight) {
            for (int tier = 0; tier < supply.tiers(); tier++) {
                tiers.get(tier).costs(weight * supply.pricePerMwh(tier));
            }
        }

        private List<Variable> tiersOf(SupplyCurve supply) {
            return IntStream.range(0, supply.tiers())
                    .mapToObj(tier -> variable())
                    .toList();
        }

        private Variable variable() {
            Variable variable = program.addVariable();
            variables.add(variable);
            return variable;
        }

        private Row row() {
            Row row = program.addRow();
            rows.add(row);
            return row;
        }
    }
}
