package dev.gridwright.commitment;

import dev.gridwright.commitment.Committer.Committed;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Family;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Plan;
import dev.gridwright.commitment.model.Quantity;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.commitment.program.ImresProgram;
import dev.gridwright.commitment.program.Strictness;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.Timeline;
import dev.gridwright.solver.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Commits a fixed plan through the whole series, in two rounds of tasks. Every other week is committed first, with an
 * overlap on both sides that is then dropped. Each week between is then held to the hours that its neighbours have
 * fixed before and after it. So no rule is broken at a join, and the result is one schedule that could be run.
 */
public final class YearCheck {
    /** A search for less in each of 52 weeks would take far longer than the plan did. */
    private static final double SMALLEST_GAP = 0.001;

    /** The schedule, and the largest gap of any block, as a share of the total cost of a year like that block. */
    public record Year(Schedule schedule, double largestGap) {}

    private final CommitmentCase fixed;
    private final Plan plan;
    private final Blocks blocks;
    private final Limits limits;
    private final boolean relax;
    private final Workers workers;
    private final Saved saved;
    private final Consumer<String> progress;
    private final Schedule year;
    private double largestGap;

    private YearCheck(
            CommitmentCase system, Plan plan, Method method, Workers workers, Saved saved, Consumer<String> progress) {
        this.plan = plan;
        this.workers = workers;
        this.saved = saved;
        this.progress = progress;
        fixed = system.fixedAt(plan);
        blocks = Blocks.of(fixed);
        relax = method.relax();
        limits = new Limits(
                Math.max(SMALLEST_GAP, method.limits().gap()), method.limits().seconds() / blocks.count());
        year = Schedule.zero(fixed, fixed.hours());
    }

    /** The series wraps round. The weeks share the time limit equally. */
    public static Year of(
            CommitmentCase system, Plan plan, Method method, Workers workers, Saved saved, Consumer<String> progress) {
        return new YearCheck(system, plan, method, workers, saved, progress).run();
    }

    private Year run() {
        List<Period> windows = windows();
        CapShares shares = fixed.rules().hasCap()
                ? saved.orElse("cap", CapShares.class, () -> divideCap(windows))
                : CapShares.each(blocks.count(), Double.POSITIVE_INFINITY);
        commit(0, blocks.overlapHours(), block -> task(windows.get(block), shares.windowTonnes()[block]));
        // What the first round emitted beyond its shares, or left of them, goes to the second.
        double firstShares =
                everyOther(0).mapToDouble(block -> shares.ownTonnes()[block]).sum();
        double spareTonnes =
                fixed.rules().hasCap() ? (firstShares - Totals.co2Tonnes(fixed, year)) * 2 / blocks.count() : 0;
        commit(1, 0, block -> task(between(block), Math.max(0, shares.ownTonnes()[block] + spareTonnes)));
        for (int fleet = 0; fleet < fixed.fleets().size(); fleet++) {
            year.countStarts(fleet, year.of(Quantity.ONLINE, fleet)[year.hours() - 1]);
        }
        return new Year(year, largestGap);
    }

    private CapShares divideCap(List<Period> windows) {
        return CapShares.of(
                fixed,
                windows.stream()
                        .map(each -> new CapShares.Task(each, blocks.overlapHours()))
                        .toList(),
                workers,
                done -> progress.accept("Dividing the cap over the year: " + done + " of " + blocks.count()));
    }

    private IntStream everyOther(int first) {
        return IntStream.iterate(first, block -> block < blocks.count(), block -> block + 2);
    }

    private Committer.Task task(Period period, double co2Tonnes) {
        return new Committer.Task(period, co2Tonnes, limits, relax, null);
    }

    private void commit(int round, int overlapHours, IntFunction<Committer.Task> taskOf) {
        List<Committer.Task> tasks = everyOther(round).mapToObj(taskOf).toList();
        Committed[] found = saved.orElse(
                "round-" + round,
                Committed[].class,
                () -> Committer.commitAll(
                                fixed,
                                tasks,
                                workers,
                                done -> progress.accept("Committing the whole year: " + (round * tasks.size() + done)
                                        + " of " + blocks.count()))
                        .toArray(Committed[]::new));
        for (int i = 0; i < found.length; i++) {
            int block = round + 2 * i;
            year.put(
                    blocks.firstRow(block),
                    found[i].schedule().slice(overlapHours, overlapHours + blocks.hours(block)));
            largestGap = Math.max(largestGap, found[i].gap());
        }
    }

    private Period between(int block) {
        int first = blocks.firstRow(block);
        int next = (first + blocks.hours(block)) % year.hours();
        int memory = fixed.memoryHours();
        return new Period(
                first,
                blocks.hours(block),
                1,
                year.slice(first - memory, first),
                year.slice(next, next + memory),
                List.of());
    }

    /** Each block with its overlaps, wrapping round to itself except in the stores that span weeks. */
    private List<Period> windows() {
        int[] longStores = IntStream.range(0, fixed.stores().size())
                .filter(store -> blocks.count() > 1 && isLong(store))
                .toArray();
        Schedule guide = longStores.length == 0 ? year : saved.orElse("guide", Schedule.class, this::guide);
        List<Period> windows = new ArrayList<>();
        for (int block = 0; block < blocks.count(); block++) {
            int overlap = blocks.overlapHours();
            int first = blocks.firstRow(block) - overlap;
            int hours = blocks.hours(block) + 2 * overlap;
            List<Period.Level> levels = new ArrayList<>();
            for (int store : longStores) {
                Arrays.stream(new int[] {-1, overlap - 1, hours - overlap - 1, hours - 1})
                        .forEach(hour -> {
                            double mwh = guide.of(Quantity.LEVEL, store)[Math.floorMod(first + hour, year.hours())];
                            levels.add(new Period.Level(store, hour, mwh));
                        });
            }
            windows.add(new Period(first, hours, 1, null, null, levels));
        }
        return windows;
    }

    /** Whether an overlap is too short to decide its level. */
    private boolean isLong(int store) {
        return !fixed.stores().get(store).charges()
                || plan.storeMwh()[store] > Timeline.HOURS_PER_DAY * plan.storeMw()[store];
    }

    /** One LP of the whole series, without the plants' limits, tells how long stores move energy between weeks. */
    private Schedule guide() {
        progress.accept("Planning the reservoirs over the year");
        CommitmentCase plain = fixed.without(Family.COMMITMENT, Family.RAMPS, Family.RESERVES, Family.SHIFTING);
        ImresProgram model = new ImresProgram(plain, List.of(Period.whole(plain)), Strictness.PRICED);
        return model.schedules(model.solveRelaxed()).get(0);
    }
}
