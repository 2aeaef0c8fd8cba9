package dev.gridwright.network.program;

import dev.gridwright.network.model.Day;
import dev.gridwright.network.model.Generator;
import dev.gridwright.network.model.Line;
import dev.gridwright.network.model.Network;
import dev.gridwright.network.model.Standard;
import dev.gridwright.network.model.Store;
import dev.gridwright.network.program.Ties.Label;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import dev.gridwright.system.Band;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.StorageBalance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The second stage for one day: (2) to (12) and (15). Its arrays are by asset or bus, and then by hour. */
final class DayEquations {
    /** What a MWh of a variable costs, and adds to the surplus over the standard of (16). */
    record Account(Variable variable, double cost, double surplus) {}

    private final Layout layout;
    private final Network network;
    private final Standard standard;
    private final Day day;
    private final Ties ties;
    private final int hours;
    private final List<Account> accounts = new ArrayList<>();

    private final Row[][] balance;
    private final Variable[][] angle;
    private final Variable[][] unserved;
    private final Variable[][] dumped;
    private final Variable[][][] bandOutput;
    private final Variable[][] flow;
    private final Variable[][] level;
    final Variable[][] charge;
    final Variable[][] discharge;

    DayEquations(Layout layout, Day day, Ties ties) {
        this.layout = layout;
        this.day = day;
        this.ties = ties;
        network = layout.network();
        standard = network.standard();
        hours = network.weather().hoursPerDay();
        int buses = network.buses().size();
        int stores = network.stores().size();
        balance = new Row[buses][hours];
        angle = new Variable[buses][hours];
        unserved = new Variable[buses][hours];
        dumped = new Variable[buses][hours];
        bandOutput = new Variable[network.generators().size()][][];
        flow = new Variable[network.lines().size()][hours];
        level = new Variable[stores][hours];
        charge = new Variable[stores][hours];
        discharge = new Variable[stores][hours];
        for (int bus = 0; bus < buses; bus++) {
            addBalance(bus);
        }
        for (int bus = 0; bus < buses; bus++) {
            addExistingOutflows(bus);
        }
        Arrays.setAll(bandOutput, this::addOutput);
        for (int line = 0; line < flow.length; line++) {
            addFlow(line);
        }
        for (int store = 0; store < stores; store++) {
            addStorage(store);
        }
    }

    List<Account> accounts() {
        return accounts;
    }

    Label label(String kind, String owner, int hour) {
        return new Label(kind, owner, day.index(), hour);
    }

    /** (2). Power that must be produced can be dumped at the price of unserved energy, so every plan can be run. */
    private void addBalance(int bus) {
        String name = network.buses().get(bus).name();
        double penalty = network.unservedCostPerMwh();
        double mustRunMw = network.generators().stream()
                .filter(plant -> plant.bus() == bus)
                .mapToDouble(Generator::minimumMw)
                .sum();
        boolean canOverflow = mustRunMw > 0 || network.buses().get(bus).peakLoadMw() < 0;
        for (int t = 0; t < hours; t++) {
            double loadMw = network.loadMw(bus, day, t);
            balance[bus][t] = ties.row(label("balance", name, t));
            balance[bus][t].equalTo(loadMw + layout.angles().shiftedOutMw(bus));
            angle[bus][t] = ties.variable(label("angle", name, t));
            if (layout.angles().isReference(bus)) {
                angle[bus][t].equalTo(0);
            } else {
                angle[bus][t].free();
            }
            unserved[bus][t] = ties.upTo(label("unserved", name, t), Capacity.of(Math.max(0, loadMw)));
            inject(bus, t, 1, new Account(unserved[bus][t], penalty, 0));
            if (canOverflow) {
                dumped[bus][t] = ties.upTo(label("dumped", name, t), Capacity.of(mustRunMw + Math.max(0, -loadMw)));
                inject(bus, t, -1, new Account(dumped[bus][t], penalty, standard.surplusOfLoss()));
            }
        }
    }

    /** The flows of (2) on existing lines, with (5) put in their place, which saves a variable and a row for each. */
    private void addExistingOutflows(int bus) {
        layout.angles().outflowPerAngle(bus).forEach((other, susceptance) -> {
            for (int t = 0; t < hours; t++) {
                balance[bus][t].plus(-susceptance, angle[other][t]);
            }
        });
    }

    private void inject(int bus, int hour, double sign, Account account) {
        balance[bus][hour].plus(sign, account.variable);
        accounts.add(account);
    }

    /** (3), (6) and (7) */
    private Variable[][] addOutput(int index) {
        Generator plant = network.generators().get(index);
        Variable[][] output = new Variable[plant.bands().size()][hours];
        for (int t = 0; t < hours; t++) {
            double available = network.weather().value(plant.profile(), day, t);
            double owedMw = plant.minimumMw();
            for (int b = 0; b < output.length; b++) {
                Band band = plant.bands().get(b);
                Capacity limit = layout.investments().generator(index).times(available * band.capacityShare());
                output[b][t] = ties.upTo(label(b == 0 ? "output" : "output" + (b + 1), plant.name(), t), limit);
                output[b][t].atLeast(Math.min(owedMw, limit.base()));
                owedMw = Math.max(0, owedMw - limit.base());
                double price = band.offer().pricePerMwh(network.policy());
                inject(
                        plant.bus(),
                        t,
                        1,
                        new Account(output[b][t], price, standard.surplusOfOutput(plant.renewable())));
            }
        }
        return output;
    }

    private void addFlow(int index) {
        Line line = network.lines().get(index);
        for (int t = 0; t < hours; t++) {
            if (hasOwnFlow(line)) {
                addChosenFlow(index, line, t);
            } else {
                addExistingFlow(line, t);
            }
        }
    }

    private static boolean hasOwnFlow(Line line) {
        return line.isCandidate() || !line.obeysFlowLaw();
    }

    /** (4) and (5) */
    private void addExistingFlow(Line line, int t) {
        double susceptance = 1 / line.reactancePu();
        if (Double.isFinite(line.ratingMw())) {
            Row rating = ties.row(label("rating", line.name(), t));
            rating.plus(susceptance, angle[line.from()][t]).plus(-susceptance, angle[line.to()][t]);
            rating.within(-line.ratingMw() - line.shiftMw(), line.ratingMw() - line.shiftMw());
        }
    }

    /** (4) and (8). The paper omits that an unbuilt line carries nothing. */
    private void addChosenFlow(int index, Line line, int t) {
        Capacity built = layout.investments().circuit(index);
        Variable mw = ties.within(
                label("flow", line.name(), t), built.times(layout.angles().finiteRatingMw(line)));
        flow[index][t] = mw;
        balance[line.from()][t].plus(-1, mw);
        balance[line.to()][t].plus(1, mw);
        if (line.obeysFlowLaw()) {
            double susceptance = 1 / line.reactancePu();
            Consumer<Row> departure = row ->
                    row.plus(1, mw).plus(-susceptance, angle[line.from()][t]).plus(susceptance, angle[line.to()][t]);
            Capacity allowed = built.complement().times(layout.angles().bigMw(index));
            ties.keepWithin(label("flow_law", line.name(), t), departure, line.shiftMw(), allowed);
        }
    }

    /** (9) to (12). By (15), the hour before the first is the day's last. */
    private void addStorage(int index) {
        Store store = network.stores().get(index);
        Technology.Storage kind = store.technology();
        Investments.Storage limits = layout.investments().store(index);
        double loss = standard.surplusOfLoss();
        for (int t = 0; t < hours; t++) {
            level[index][t] = ties.upTo(label("level", store.name(), t), limits.energy());
            charge[index][t] = ties.upTo(label("charge", store.name(), t), limits.charge());
            discharge[index][t] = ties.upTo(label("discharge", store.name(), t), limits.discharge());
            inject(store.bus(), t, -1, new Account(charge[index][t], kind.chargeCostPerMwh(), loss));
            inject(store.bus(), t, 1, new Account(discharge[index][t], kind.dischargeCostPerMwh(), -loss));
        }
        for (int t = 0; t < hours; t++) {
            Row stock = ties.row(label("stock", store.name(), t));
            Variable before = level[index][(t + hours - 1) % hours];
            StorageBalance.of(stock, kind, before, charge[index][t], discharge[index][t], level[index][t])
                    .equalTo(0);
        }
    }

    /** Of one such day, without the value of its certificates. */
    double cost(Solution solution) {
        return total(solution, Account::cost);
    }

    double surplusMwh(Solution solution) {
        return total(solution, Account::surplus);
    }

    private double total(Solution solution, ToDoubleFunction<Account> perMwh) {
        double sum = 0;
        for (Account account : accounts) {
            sum += perMwh.applyAsDouble(account) * solution.value(account.variable);
        }
        return sum;
    }

    /** @param weight by which the program multiplies this day's costs */
    Dispatch read(Solution solution, double weight) {
        double[][] flows = values(solution, flow);
        for (int index = 0; index < flows.length; index++) {
            Line line = network.lines().get(index);
            for (int t = 0; t < hours && !hasOwnFlow(line); t++) {
                double difference = solution.value(angle[line.from()][t]) - solution.value(angle[line.to()][t]);
                flows[index][t] = difference / line.reactancePu() + line.shiftMw();
            }
        }
        double[][] prices = new double[balance.length][hours];
        for (int bus = 0; bus < prices.length; bus++) {
            for (int t = 0; t < hours; t++) {
                prices[bus][t] = solution.dual(balance[bus][t]) / weight;
            }
        }
        return new Dispatch(
                day,
                cost(solution),
                surplusMwh(solution),
                values(
                        solution,
                        Arrays.stream(bandOutput).flatMap(Arrays::stream).toArray(Variable[][]::new)),
                values(solution, charge),
                values(solution, discharge),
                values(solution, level),
                flows,
                values(solution, unserved),
                values(solution, dumped),
                prices);
    }

    /** 0 where there is no variable. */
    private static double[][] values(Solution solution, Variable[][] variables) {
        return Arrays.stream(variables)
                .map(hourly -> Arrays.stream(hourly)
                        .mapToDouble(each -> each == null ? 0 : solution.value(each))
                        .toArray())
                .toArray(double[][]::new);
    }
}
