package dev.gridwright.invest.foresight;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Outages;
import dev.gridwright.invest.foresight.Equations.Grid;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import dev.gridwright.system.Band;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * One generating technology in the foresight program. A variable for each band and hour would make millions, so a
 * variable is the output of a <em>set</em> of bands that run together, and an hour gains sets as its prices ask for them.
 */
final class Stack {
    private static final int FIRST_SETS = 4;

    /** A set that gains less than this for a MW of capacity is within the solver's tolerance. */
    private static final double LEAST_GAIN_PER_MW = 1e-5;

    private final Grid grid;
    private final Variable capacity;
    private final double likelyMw;
    private final List<Step> steps = new ArrayList<>();
    private final List<Hour> hours = new ArrayList<>();

    private record Step(double share, double pricePerMwh, double co2PerMwh) {}

    /** The rows in which the hour's output stands, with 1 or with -1; and the row that shares out its capacity. */
    private record Hour(List<Row> adding, List<Row> subtracting, Row room) {}

    Stack(Grid grid, OperatingCase operated, Technology technology, Variable capacity) {
        this.grid = grid;
        this.capacity = capacity;
        likelyMw = technology.investment() == null ? 0 : operated.series().peakLoadMw();
        List<Outages.Units> outages = operated.outages().bands().get(technology.name());
        for (int index = 0; index < technology.offers().size(); index++) {
            Band band = technology.offers().get(index);
            double share = band.capacityShare()
                    * (outages == null ? 1 : 1 - outages.get(index).rate());
            if (share > 0) {
                steps.add(new Step(
                        share,
                        band.offer().pricePerMwh(operated.system().policy()),
                        band.offer().emissionsPerMwh().co2()));
            }
        }
        steps.sort(Comparator.comparingDouble(Step::pricePerMwh));
        for (int row = 0; row < grid.balances().size(); row++) {
            double share = technology instanceof Technology.Variable
                    ? operated.series().profile(technology.name()).actual()[row]
                    : 1;
            Hour hour = new Hour(
                    new ArrayList<>(List.of(grid.balances().get(row))),
                    new ArrayList<>(),
                    grid.program().addRow());
            hour.room.plus(-share, capacity).atMost(0);
            hours.add(hour);
        }
        if (technology instanceof Technology.Dispatchable plant) {
            hours.forEach(hour -> hour.adding.add(grid.notRenewable()));
            IntStream.range(1, plant.ramp().limits() ? hours.size() : 0).forEach(hour -> addRamps(plant, hour));
        }
        int sets = Math.min(FIRST_SETS, steps.size());
        for (Hour hour : hours) {
            IntStream.rangeClosed(1, sets).forEach(set -> add(hour, steps.subList(0, set * steps.size() / sets)));
        }
    }

    private void addRamps(Technology.Dispatchable plant, int hour) {
        Ramp ramp = plant.ramp();
        if (plant.investment() == null) {
            rise(hour).within(-ramp.downShare() * plant.capacity(), ramp.upShare() * plant.capacity());
        } else {
            rise(hour).plus(-ramp.upShare(), capacity).atMost(0);
            rise(hour).plus(ramp.downShare(), capacity).atLeast(0);
        }
    }

    private Row rise(int hour) {
        Row rise = grid.program().addRow();
        hours.get(hour).adding.add(rise);
        hours.get(hour - 1).subtracting.add(rise);
        return rise;
    }

    private void add(Hour hour, List<Step> set) {
        double share = 0;
        double cost = 0;
        double co2 = 0;
        for (Step step : set) {
            share += step.share;
            cost += step.share * step.pricePerMwh;
            co2 += step.share * step.co2PerMwh;
        }
        Variable output = grid.program().addVariable();
        output.costs(cost / share);
        hour.room.plus(1 / share, output);
        hour.adding.forEach(row -> row.plus(1, output));
        hour.subtracting.forEach(row -> row.plus(-1, output));
        if (co2 > 0) {
            grid.co2().plus(co2 / share, output);
        }
    }

    /** The most that further sets could gain at these prices. */
    double gainLeft(Solution optimum) {
        return price(optimum, (hour, set) -> {});
    }

    void refine(Solution optimum) {
        price(optimum, this::add);
    }

    /** Finds for each hour the set of all bands that its prices would pay for. */
    private double price(Solution optimum, BiConsumer<Hour, List<Step>> takeSet) {
        double co2PerTonne = -optimum.dual(grid.co2());
        double gain = 0;
        for (Hour hour : steps.size() > 1 ? hours : List.<Hour>of()) {
            double worthPerMwh = hour.adding.stream().mapToDouble(optimum::dual).sum()
                    - hour.subtracting.stream().mapToDouble(optimum::dual).sum();
            List<Step> paying = new ArrayList<>();
            double gainPerMw = optimum.dual(hour.room);
            for (Step step : steps) {
                double marginPerMwh = worthPerMwh - step.pricePerMwh - co2PerTonne * step.co2PerMwh;
                if (marginPerMwh > 0) {
                    paying.add(step);
                    gainPerMw += step.share * marginPerMwh;
                }
            }
            if (gainPerMw > LEAST_GAIN_PER_MW) {
                takeSet.accept(hour, paying);
                // Plant that is not built yet may be, once its bands can run apart.
                gain += gainPerMw * Math.max(optimum.value(capacity), likelyMw);
            }
        }
        return gain;
    }
}
