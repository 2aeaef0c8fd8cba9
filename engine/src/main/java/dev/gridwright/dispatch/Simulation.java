package dev.gridwright.dispatch;

import dev.gridwright.dispatch.kernel.Kernel;
import dev.gridwright.dispatch.lookahead.Decision;
import dev.gridwright.dispatch.lookahead.Fleet;
import dev.gridwright.dispatch.lookahead.HourSolver;
import dev.gridwright.dispatch.lookahead.LookaheadProgram;
import dev.gridwright.dispatch.lookahead.RampGroup;
import dev.gridwright.dispatch.lookahead.Window;
import dev.gridwright.series.Partition;
import dev.gridwright.series.Timeline;
import dev.gridwright.series.forecast.Forecast;
import dev.gridwright.solver.LpSolver;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Require;
import dev.gridwright.system.Technology;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The operating model of Khazaei and Powell, "SMART-Invest", section 2: each hour, solve a lookahead on the forecasts,
 * carry out its first hour, and commit the slow plant a notice period ahead.
 */
public final class Simulation {
    /** A store with an end value keeps energy for long, so it warms up for this many times its hours. */
    private static final int WARM_UP_FILLS = 10;

    private final OperatingCase operated;
    private final Function<Window, HourSolver> solverFor;

    public Simulation(OperatingCase operated) {
        this(operated, window -> switch (operated.operation().solver()) {
            case KERNEL -> Kernel.open(window);
            case HIGHS -> new LookaheadProgram(window, LpSolver::highs);
            case OJALGO -> new LookaheadProgram(window, LpSolver::ojAlgo);
        });
    }

    /** With another solver than the case names, for tests and benchmarks. No part of the supported interface. */
    public Simulation(OperatingCase operated, Function<Window, HourSolver> solverFor) {
        this.operated = operated;
        this.solverFor = solverFor;
    }

    /** Every partition in turn, on this thread. */
    public SimulationResult run() {
        return new SimulationResult(
                operated.system(),
                operated.series().timeline(),
                operated.partitions().stream().map(this::run).toList());
    }

    public Totals run(Partition partition) {
        return run(partition, null);
    }

    /** Warms up before the partition, then tells the listener of each counted hour. */
    public Totals run(Partition partition, @Nullable Consumer<DispatchedHour> listener) {
        long start = System.nanoTime();
        long listeningNanos = 0;
        Timeline timeline = operated.series().timeline();
        Window window = emptyWindow();
        Decision decision = Decision.forFleet(window.fleet());
        DecisionCleaner cleaner = new DecisionCleaner(window);
        Ledger ledger = new Ledger(window, operated.system().technologies().size());
        OutageSchedule outages = new OutageSchedule(operated, window);
        try (HourSolver solver = solverFor.apply(window)) {
            for (int hour = partition.firstRow() - warmUpHours(); hour < partition.endRow(); hour++) {
                boolean counted = hour >= partition.firstRow();
                outages.advanceTo(hour);
                window.look(timeline.wrap(hour));
                solver.solve(decision);
                cleaner.clean(decision);
                double pricePerMwh = listener == null ? Double.NaN : solver.pricePerMwh();
                if (counted) {
                    ledger.enter(hour, decision);
                }
                window.advance(decision);
                if (counted && listener != null) {
                    listeningNanos -= System.nanoTime();
                    listener.accept(ledger.lastHour(hour, pricePerMwh, decision));
                    listeningNanos += System.nanoTime();
                }
            }
            return ledger.totals(solver.fallbackHours(), (System.nanoTime() - start - listeningNanos) / 1e9);
        }
    }

    /** The hours before each partition that are run but not counted: a notice period, or longer for an end value. */
    public int warmUpHours() {
        double fillingHours = operated.system().technologies().stream()
                .filter(each -> operated.operation().endValues().containsKey(each.name()))
                .mapToDouble(each -> each instanceof Technology.Storage store ? WARM_UP_FILLS * store.hours() : 0)
                .reduce(0, Math::max);
        return Math.max(operated.operation().noticeHours(), (int)
                Math.min(fillingHours, operated.series().timeline().hours()));
    }

    private void requireSoundSizes(Fleet fleet) {
        double largest = DoubleStream.concat(
                        fleet.groups().stream().mapToDouble(RampGroup::capacityMw),
                        fleet.stores().stream()
                                .mapToDouble(store -> store.plant().capacity()))
                .reduce(0, Math::max);
        double leastMw = 0;
        double peakMw = 0;
        for (double mw : operated.series().load().actual()) {
            leastMw = mw < leastMw ? mw : leastMw;
            peakMw = mw > peakMw ? mw : peakMw;
        }
        Require.nonNegative("the load", leastMw);
        Require.that(
                peakMw == 0 || largest <= Window.MOST_CAPACITY_PER_PEAK_MW * peakMw,
                "a store or a ramped plant must be at most a million times the peak load",
                largest);
    }

    private Window emptyWindow() {
        PowerSystem system = operated.system();
        Operation operation = operated.operation();
        int horizon = operation.horizonHours();
        Fleet fleet = Fleet.of(
                system, operation.ramping() == Operation.Ramping.UNIT, operation.endValues(), operation.steering());
        requireSoundSizes(fleet);
        List<Forecast> profiles = IntStream.range(0, fleet.meritOrder().variables())
                .mapToObj(index -> system.technologies()
                        .get(fleet.meritOrder().variable(index).technology()))
                .map(plant -> Forecast.ofProfile(operated.series(), plant.name(), operation.forecast(), horizon))
                .toList();
        Window.Rules rules = new Window.Rules(
                horizon,
                operation.noticeHours(),
                operation.reserveFactor(),
                operation.rampBasis() == Operation.RampBasis.COMMITTED);
        return new Window(fleet, rules, Forecast.ofLoad(operated.series(), operation.forecast(), horizon), profiles);
    }
}
