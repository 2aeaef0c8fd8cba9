package dev.gridwright.invest.foresight;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.invest.Target;
import dev.gridwright.solver.LinearProgram;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.StorageBalance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The variables and rows of the foresight program. Each target may be missed, at a cost that its solver sets. */
final class Equations {
    private static final double COST_SCALE = 0.01;

    final Grid grid;
    final List<Variable> capacities = new ArrayList<>();
    final List<Stack> stacks = new ArrayList<>();
    final List<Variable> misses = new ArrayList<>();
    private final OperatingCase operated;

    /** What all plant is tied to. Costs are for the whole series. */
    record Grid(LinearProgram program, List<Row> balances, Row co2, Row notRenewable) {}

    Equations(OperatingCase operated, List<Target> targets) {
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
