package dev.gridwright.adp.compare;

import dev.gridwright.adp.BuildPlan;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Expansion;
import dev.gridwright.adp.model.Facility.Reservoir;
import dev.gridwright.adp.model.Horizon;
import dev.gridwright.adp.model.SamplePath;
import dev.gridwright.adp.model.YearDraw;
import dev.gridwright.adp.step.StepNetwork;
import dev.gridwright.adp.step.StepNetwork.Arc;
import dev.gridwright.adp.step.StepNetwork.Store;
import dev.gridwright.adp.step.StepProgram;
import dev.gridwright.adp.step.YearInputs;
import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The linear program of section 5.1: all steps of all years of one path at once, with its future known. */
final class ExactProgram {
    private final LinearProgram program = new LinearProgram();
    private final EnergyModel model;
    private final Horizon horizon;
    private final StepNetwork network;
    private final BuildPlan unbuilt;
    /** Costs are stated in units of this many dollars, which keeps them near prices for a MWh. */
    private final double dollars;

    private final List<Variable> priced = new ArrayList<>();
    /** By year of arrival, and facility. */
    private final List<Map<Integer, Variable>> arrivals = new ArrayList<>();
    /** By step of the horizon, and arc. */
    private final List<Variable[]> flows = new ArrayList<>();
    /** By step of the horizon, and reservoir; in MWh for each hour of a full step. */
    private final List<Variable[]> levels = new ArrayList<>();

    private ExactProgram(EnergyModel model, SamplePath path) {
        this.model = model;
        horizon = model.horizon();
        network = new StepNetwork(model);
        unbuilt = BuildPlan.empty(model, path);
        dollars = horizon.stepHours() * horizon.weight();
        path.years().forEach(this::addYear);
    }

    static Course solve(EnergyModel model, SamplePath path) {
        ExactProgram exact = new ExactProgram(model, path);
        try (LpSolver solver = LpSolver.best(exact.program)) {
            return exact.read(solver.solve());
        }
    }

    private void addYear(YearDraw draw) {
        int year = draw.year();
        arrivals.add(new HashMap<>());
        Map<Integer, Variable> capacities = new HashMap<>();
        for (int facility : model.expandable()) {
            addOrder(facility, year);
            Variable capacity = program.addVariable();
            built(facility, year, year).plus(-1, capacity).equalTo(-unbuilt.foreseen(facility, year, year));
            capacities.put(facility, capacity);
        }
        double[] existing = unbuilt.capacities(year);
        YearInputs inputs = new YearInputs(network, draw, existing);
        for (int step = 0; step < horizon.steps(); step++) {
            inputs.load(step);
            double weight = horizon.discount(year) * horizon.hoursOf(step) / horizon.stepHours();
            Row[] rows = addFlows(inputs, capacities, weight);
            Variable[] stepLevels = new Variable[network.stores.size()];
            for (Store store : network.stores) {
                Variable level = addLevel(store, rows[store.row()], inputs.program, year, step);
                double share = 1.0 / horizon.stepHours();
                limit(level, capacities.get(store.facility()), share, share * existing[store.facility()]);
                stepLevels[store.row()] = level;
            }
            levels.add(stepLevels);
        }
    }

    /** (12) and (13), with the limits that a policy has when it orders. */
    private void addOrder(int facility, int arrival) {
        Expansion terms = unbuilt.terms(facility);
        int ordered = arrival - terms.leadYears();
        if (ordered >= 0) {
            arrivals.get(arrival).put(facility, addPriced(terms.presentCost(arrival, horizon) / dollars));
            double existing = unbuilt.foreseen(facility, arrival, ordered);
            built(facility, arrival, ordered).within(terms.min() - existing, Math.max(0, terms.max() - existing));
        }
    }

    private Row built(int facility, int year, int knownIn) {
        Row row = program.addRow();
        for (int arrival = 0; arrival <= year; arrival++) {
            Variable order = arrivals.get(arrival).get(facility);
            double share = unbuilt.shareLeft(facility, arrival, year, knownIn);
            if (order != null && share > 0) {
                row.plus(share, order);
            }
        }
        return row;
    }

    /** (2), and (3) without the levels. */
    private Row[] addFlows(YearInputs inputs, Map<Integer, Variable> capacities, double weight) {
        StepProgram step = inputs.program;
        Row[] rows = new Row[step.rhs.length];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = program.addRow();
            rows[row].equalTo(step.rhs[row]);
        }
        Variable[] arcs = new Variable[network.arcs.size()];
        for (int column = 0; column < arcs.length; column++) {
            Arc arc = network.arcs.get(column);
            arcs[column] = addColumn(step, column, rows, weight);
            limit(arcs[column], capacities.get(arc.facility()), inputs.availability(arc), step.upper[column]);
        }
        flows.add(arcs);
        network.sinks.forEach(
                sink -> addColumn(step, sink.unserved(), rows, weight).within(0, step.upper[sink.unserved()]));
        network.stores.forEach(store -> addColumn(step, store.spill(), rows, weight));
        return rows;
    }

    private Variable addColumn(StepProgram step, int column, Row[] rows, double weight) {
        Variable variable = addPriced(weight * step.cost[column]);
        step.entries(column).forEach(entry -> rows[entry.row()].plus(entry.coefficient(), variable));
        return variable;
    }

    private Variable addLevel(Store store, Row balance, StepProgram inputs, int year, int step) {
        Reservoir reservoir = store.reservoir();
        int hours = horizon.hoursOf(step);
        boolean isLast = year == horizon.years() - 1 && step == horizon.steps() - 1;
        double cost = reservoir.holdingCostPerMwhHour() * hours - (isLast ? reservoir.finalValuePerMwh() : 0);
        Variable level = addPriced(horizon.discount(year) * cost);
        double perHour = (double) horizon.stepHours() / hours;
        balance.plus(-perHour, level);
        if (levels.isEmpty()) {
            balance.equalTo(inputs.rhs[store.row()] - reservoir.initialMwh() / hours);
        } else {
            balance.plus(perHour, levels.get(levels.size() - 1)[store.row()]);
        }
        return level;
    }

    private void limit(Variable variable, @Nullable Variable capacity, double share, double fixedLimit) {
        if (capacity == null || share == 0) {
            variable.within(0, fixedLimit);
        } else {
            program.addRow().plus(1, variable).plus(-share, capacity).within(Double.NEGATIVE_INFINITY, 0);
        }
    }

    private Variable addPriced(double cost) {
        Variable variable = program.addVariable();
        variable.costs(cost);
        priced.add(variable);
        return variable;
    }

    private Course read(Solution solution) {
        double cost = priced.stream()
                .mapToDouble(variable -> variable.cost() * solution.value(variable))
                .sum();
        double[][] built = new double[horizon.years()][model.facilities().size()];
        for (int year = 0; year < built.length; year++) {
            double[] ofYear = built[year];
            arrivals.get(year).forEach((facility, order) -> ofYear[facility] = Math.max(0, solution.value(order)));
        }
        return new Course(
                dollars * cost, built, values(solution, flows, 1), values(solution, levels, horizon.stepHours()));
    }

    private static double[][] values(Solution solution, List<Variable[]> steps, double times) {
        return steps.stream()
                .map(step -> Arrays.stream(step)
                        .mapToDouble(variable -> times * Math.max(0, solution.value(variable)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
