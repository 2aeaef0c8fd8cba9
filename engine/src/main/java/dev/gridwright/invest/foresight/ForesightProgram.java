package dev.gridwright.invest.foresight;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.invest.Target;
import dev.gridwright.solver.HighsSolver;
import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.StorageBalance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The capacities and the dispatch of a whole series in one LP. Stores end where they began, ramps hold between
 * consecutive hours, nothing is committed ahead, and surplus is spilt. Plant is derated by its outage rate.
 */
public final class ForesightProgram {
    /** Stacks are refined until the cost could fall by no more than this share. */
    private static final double GAP = 1e-6;

    /** The same, while the capacities are still far from their optimum. */
    private static final double ROUGH_GAP = 1e-3;

    /**
     * A target may be missed at each of these shares of the cost of unserved energy in turn, until it is not. The last
     * at once would give the early cuts prices that HiGHS cannot solve for.
     */
    private static final double[] MISS_PENALTIES = {0.1, 1, 10, 1000};

    private static final double ROUND_OFF_MISS = 1e-3;
    private static final double COST_SCALE = 0.01;

    private final OperatingCase operated;
    private final Grid grid;
    private final List<Variable> capacities = new ArrayList<>();
    private final List<Stack> stacks = new ArrayList<>();
    private final List<Variable> misses = new ArrayList<>();

    /**
     * The plan, and what it promises.
     *
     * @param capacities in the system's order
     * @param totalCost for a year
     */
    public record Result(List<Double> capacities, double totalCost, double seconds) {}

    /** What all plant is tied to. Costs are for the whole series. */
    record Grid(LinearProgram program, List<Row> balances, Row co2, Row notRenewable) {}

    private ForesightProgram(OperatingCase operated, List<Target> targets) {
        this.operated = operated;
        LinearProgram program = new LinearProgram();
        program.scaleCostsBy(COST_SCALE);
        int hours = operated.series().timeline().hours();
        grid = new Grid(
                program,
                IntStream.range(0, hours).mapToObj(hour -> program.addRow()).toList(),
                program.addRow(),
                program.addRow());
        Row unserved = program.addRow();
        addLoad(unserved);
        operated.system().technologies().forEach(this::add);
        double years = operated.series().timeline().years();
        double loadMwh = Arrays.stream(operated.series().load().actual()).sum();
        for (Target target : targets) {
            switch (target.kind()) {
                case RENEWABLE_SHARE -> bound(grid.notRenewable, (1 - target.limit()) * loadMwh);
                case CO2_CAP -> bound(grid.co2, target.limit() * years);
                case UNSERVED_CAP -> bound(unserved, target.limit() * years);
            }
        }
    }

    public static Result solve(OperatingCase operated, List<Target> targets) {
        long start = System.nanoTime();
        ForesightProgram foresight = new ForesightProgram(operated, targets);
        Solution optimum = foresight.solve();
        double missCost = foresight.misses.stream()
                .mapToDouble(miss -> miss.cost() * optimum.value(miss))
                .sum();
        return new Result(
                foresight.capacities.stream()
                        .map(capacity -> Math.max(0, optimum.value(capacity)))
                        .toList(),
                (optimum.cost() - missCost) / operated.series().timeline().years(),
                (System.nanoTime() - start) / 1e9);
    }

    private Solution solve() {
        SearchSpace space = SearchSpace.ofInvestments(operated);
        List<Variable> chosen = space.dimensions().stream()
                .map(each -> capacities.get(each.technology()))
                .toList();
        try (HighsSolver solver = new HighsSolver(grid.program)) {
            solver.expectFewPivots();
            CapacitySteps steps = new CapacitySteps(space.dimensions(), chosen);
            double[] point = space.startPoint();
            for (int round = 0; ; round++) {
                double penalty = MISS_PENALTIES[round] * operated.system().unservedCostPerMwh();
                misses.forEach(miss -> miss.costs(penalty));
                point = steps.approach(point, () -> refined(solver, ROUGH_GAP));
                Solution optimum = steps.free(point, () -> refined(solver, GAP));
                if (round == MISS_PENALTIES.length - 1
                        || misses.stream().allMatch(miss -> optimum.value(miss) < ROUND_OFF_MISS)) {
                    return optimum;
                }
            }
        }
    }

    /** It leaves the program as it was solved, so that the reduced costs can be read. */
    private Solution refined(HighsSolver solver, double gap) {
        while (true) {
            Solution optimum = solver.solve();
            double gain = stacks.stream()
                    .mapToDouble(stack -> stack.gainLeft(optimum))
                    .sum();
            if (gain <= gap * Math.abs(optimum.cost())) {
                return optimum;
            }
            stacks.forEach(stack -> stack.refine(optimum));
        }
    }

    private void addLoad(Row allUnserved) {
        // Spilling costs what the best credit earns, or the program would make energy only to spill it.
        double spillPerMwh = -operated.system().technologies().stream()
                .flatMap(each -> each.offers().stream())
                .mapToDouble(band -> band.offer().pricePerMwh(operated.system().policy()))
                .reduce(0, Math::min);
        for (int hour = 0; hour < grid.balances.size(); hour++) {
            Variable unserved = grid.program.addVariable();
            Variable spilt = grid.program.addVariable();
            unserved.costs(operated.system().unservedCostPerMwh());
            spilt.costs(spillPerMwh);
            grid.balances
                    .get(hour)
                    .plus(1, unserved)
                    .plus(-1, spilt)
                    .equalTo(operated.series().load().actual()[hour]);
            allUnserved.plus(1, unserved);
            grid.notRenewable.plus(1, unserved);
        }
    }

    private void bound(Row total, double most) {
        Variable miss = grid.program.addVariable();
        total.plus(-1, miss).atMost(most);
        misses.add(miss);
    }

    private void add(Technology technology) {
        Variable capacity = grid.program.addVariable();
        Investment investment = technology.investment();
        if (investment == null) {
            capacity.equalTo(technology.capacity());
        } else {
            double costPerUnit = investment.yearlyCostPerUnit()
                    * operated.series().timeline().years();
            capacity.within(investment.lowestCapacity(), investment.max());
            capacity.costs(costPerUnit);
            grid.program.addConstant(-costPerUnit * investment.existing());
        }
        capacities.add(capacity);
        if (technology instanceof Technology.Storage store) {
            addStore(store, capacity);
        } else {
            stacks.add(new Stack(grid, operated, technology, capacity));
        }
    }

    private void addStore(Technology.Storage store, Variable capacity) {
        Technology.Storage unit = store.withCapacity(1);
        List<Variable> levels =
                grid.balances.stream().map(balance -> upTo(1, capacity)).toList();
        for (int hour = 0; hour < levels.size(); hour++) {
            Variable charge = upTo(unit.maxChargeMw(), capacity);
            Variable discharge = upTo(unit.maxDischargeMw(), capacity);
            charge.costs(store.chargeCostPerMwh());
            discharge.costs(store.dischargeCostPerMwh());
            grid.balances.get(hour).plus(1, discharge).plus(-1, charge);
            Variable before = levels.get(Math.floorMod(hour - 1, levels.size()));
            StorageBalance.of(grid.program.addRow(), store, before, charge, discharge, levels.get(hour))
                    .equalTo(0);
        }
    }

    private Variable upTo(double share, Variable capacity) {
        Variable variable = grid.program.addVariable();
        grid.program.addRow().plus(1, variable).plus(-share, capacity).atMost(0);
        return variable;
    }
}
