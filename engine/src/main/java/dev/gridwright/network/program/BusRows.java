package dev.gridwright.network.program;

import dev.gridwright.network.model.Generator;
import dev.gridwright.network.program.DayFrame.Account;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The balance (2) of each bus in each hour of a day, to which all else adds its terms. */
final class BusRows {
    final Row[][] balance;
    final Variable[][] angle;
    final Variable[][] unserved;
    final Variable[][] dumped;
    private final DayFrame frame;

    BusRows(DayFrame frame) {
        this.frame = frame;
        int buses = frame.network.buses().size();
        balance = new Row[buses][frame.hours];
        angle = new Variable[buses][frame.hours];
        unserved = new Variable[buses][frame.hours];
        dumped = new Variable[buses][frame.hours];
        IntStream.range(0, buses).forEach(this::addBalance);
        IntStream.range(0, buses).forEach(this::addExistingOutflows);
    }

    /** Power that must be produced can be dumped at the price of unserved energy, so every plan can be run. */
    private void addBalance(int bus) {
        String name = frame.network.buses().get(bus).name();
        double penalty = frame.network.unservedCostPerMwh();
        double mustRunMw = frame.network.generators().stream()
                .filter(plant -> plant.bus() == bus)
                .mapToDouble(Generator::minimumMw)
                .sum();
        boolean canOverflow = mustRunMw > 0 || frame.network.buses().get(bus).peakLoadMw() < 0;
        for (int t = 0; t < frame.hours; t++) {
            double loadMw = frame.network.loadMw(bus, frame.day, t);
            balance[bus][t] = frame.ties.row(frame.label("balance", name, t));
            balance[bus][t].equalTo(loadMw + frame.layout.angles().shiftedOutMw(bus));
            angle[bus][t] = frame.ties.variable(frame.label("angle", name, t));
            if (frame.layout.angles().isReference(bus)) {
                angle[bus][t].equalTo(0);
            } else {
                angle[bus][t].free();
            }
            unserved[bus][t] = frame.ties.upTo(frame.label("unserved", name, t), Capacity.of(Math.max(0, loadMw)));
            inject(bus, t, 1, new Account(unserved[bus][t], penalty, 0));
            if (canOverflow) {
                dumped[bus][t] =
                        frame.ties.upTo(frame.label("dumped", name, t), Capacity.of(mustRunMw + Math.max(0, -loadMw)));
                inject(
                        bus,
                        t,
                        -1,
                        new Account(
                                dumped[bus][t],
                                penalty,
                                frame.network.standard().surplusOfLoss()));
            }
        }
    }

    /** The flows of (2) on existing lines, with (5) put in their place, which saves a variable and a row for each. */
    private void addExistingOutflows(int bus) {
        frame.layout.angles().outflowPerAngle(bus).forEach((other, susceptance) -> {
            for (int t = 0; t < frame.hours; t++) {
                balance[bus][t].plus(-susceptance, angle[other][t]);
            }
        });
    }

    void inject(int bus, int hour, double sign, Account account) {
        balance[bus][hour].plus(sign, account.variable());
        frame.accounts.add(account);
    }

    /** @param weight by which the program multiplies this day's costs */
    double[][] prices(Solution solution, double weight) {
        return Arrays.stream(balance)
                .map(hourly -> Arrays.stream(hourly)
                        .mapToDouble(row -> solution.dual(row) / weight)
                        .toArray())
                .toArray(double[][]::new);
    }
}
