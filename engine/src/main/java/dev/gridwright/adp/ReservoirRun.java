package dev.gridwright.adp;

import dev.gridwright.adp.model.Facility.Reservoir;
import dev.gridwright.adp.step.StepNetwork.Store;
import dev.gridwright.adp.step.StepProgram;
import dev.gridwright.adp.value.ValueTable;

/** One reservoir through one year: puts its value function into each step, and reads its level back. */
final class ReservoirRun {
    /** Dollars for a MWh. Water is always worth this much, so that only a full reservoir spills. */
    static final double LEAST_VALUE = 1e-6;

    /** Dollars for a MWh. Otherwise charging and discharging at once could tie with doing neither. */
    private static final double LEAST_DISCHARGE_COST = 1e-8;

    private final Store store;
    private final Reservoir reservoir;
    private final StepProgram program;
    private final ValueTable values;
    private final double capacityMwh;
    private final double[] levelsMwh;
    private final double[] waterValues;
    private double levelMwh;
    private double inflowMw;
    private double floorMwh;
    private int segments;
    private double heldMwhHours;
    private double spilledMwh;
    private boolean wasFull;
    private double rent;

    ReservoirRun(Store store, StepProgram program, YearTask task) {
        this.store = store;
        this.program = program;
        reservoir = store.reservoir();
        program.cost[store.discharge()] = Math.max(LEAST_DISCHARGE_COST, program.cost[store.discharge()]);
        values = task.water().get(store.row());
        capacityMwh = task.capacities()[store.facility()];
        levelMwh = task.startLevelsMwh()[store.row()];
        levelsMwh = new double[values.functions()];
        waterValues = new double[values.functions()];
    }

    /** Only the segments that the step can reach become columns, with some room so that their ends never bind. */
    void load(int step, int hours) {
        inflowMw = -program.rhs[store.row()];
        double availableMwh = levelMwh + inflowMw * hours;
        double reachMwh = 1.01 * capacityMwh * hours / reservoir.hours();
        floorMwh = Math.max(0, Math.min(capacityMwh, availableMwh) - reachMwh);
        double ceilingMwh = Math.min(capacityMwh, availableMwh + reachMwh);
        program.rhs[store.row()] = (floorMwh - availableMwh) / hours;
        int used = 0;
        double from = floorMwh;
        for (int segment = from > 0 ? values.segmentAt(step, from / capacityMwh) : 0; from < ceilingMwh; segment++) {
            double to = Math.max(from, Math.min(ceilingMwh, values.end(step, segment) * capacityMwh));
            program.upper[store.firstLevel() + used] = (to - from) / hours;
            program.cost[store.firstLevel() + used++] = -worthHolding(values.slope(step, segment), hours);
            from = to;
        }
        for (int unused = used; unused < segments; unused++) {
            program.upper[store.firstLevel() + unused] = 0;
        }
        segments = used;
    }

    void read(int step, int hours) {
        levelMwh = floorMwh;
        for (int column = store.firstLevel(); column < store.firstLevel() + segments; column++) {
            levelMwh += program.value[column] * hours;
        }
        levelMwh = Math.min(levelMwh, capacityMwh);
        levelsMwh[step] = levelMwh;
        waterValues[step] = Math.max(0, program.dual[store.row()]);
        heldMwhHours += levelMwh * hours;
        spilledMwh += program.value[store.spill()] * hours;
        // The dual of the level's limit is the rise in the water's value over a step that ends full.
        rent += wasFull ? waterValues[step] - waterValues[step - 1] : 0;
        wasFull = levelMwh >= capacityMwh * (1 - 1e-9);
        rent -= wasFull ? reservoir.holdingCostPerMwhHour() * hours : 0;
        if (wasFull && step == levelsMwh.length - 1) {
            rent += values.slopeAt(step, 1) - waterValues[step];
        }
    }

    double inflowMw() {
        return inflowMw;
    }

    double holdingCost() {
        return reservoir.holdingCostPerMwhHour() * heldMwhHours;
    }

    /** What one more MWh of room would have saved, without the power that comes with it. */
    double rent() {
        return Math.max(0, rent);
    }

    ReservoirYear outcome(double weight) {
        return new ReservoirYear(levelsMwh, waterValues, weight * spilledMwh);
    }

    private double worthHolding(double slope, int hours) {
        return Math.max(LEAST_VALUE, slope - reservoir.holdingCostPerMwhHour() * hours);
    }
}
