package dev.gridwright.commitment.year;

import dev.gridwright.commitment.Method;
import dev.gridwright.commitment.Totals;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Family;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Plan;
import dev.gridwright.commitment.model.Quantity;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.commitment.program.ImresProgram;
import dev.gridwright.commitment.program.Strictness;
import dev.gridwright.commitment.solve.Committer;
import dev.gridwright.commitment.solve.Committer.Committed;
import dev.gridwright.commitment.solve.Planner;
import dev.gridwright.parallel.Workers;
import dev.gridwright.series.Timeline;
import dev.gridwright.solver.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

    /** What sets the stores' levels at the joins. If a week cannot reach them, the next way is tried. */
    private enum Joins {
        GUIDE_FOR_LONG_STORES,
        GUIDE_FOR_ALL_STORES,
        NONE
    }

    private final Joins joins;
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
            CommitmentCase system,
            Plan plan,
            Method method,
            Joins joins,
            Workers workers,
            Saved saved,
            Consumer<String> progress) {
        this.joins = joins;
        this.plan = plan;
        this.workers = workers;
        this.saved = saved;
        this.progress = progress;
        fixed = system.fixedAt(plan);
        blocks = joins == Joins.NONE ? Blocks.one(fixed) : Blocks.of(fixed);
        relax = method.relax();
        limits = new Limits(
                Math.max(SMALLEST_GAP, method.limits().gap()), method.limits().seconds() / blocks.count());
        year = Schedule.zero(fixed, fixed.hours());
    }

    /** The series wraps round. The weeks share the time limit equally. */
    public static Year of(
            CommitmentCase system, Plan plan, Method method, Workers workers, Saved saved, Consumer<String> progress) {
        for (Joins joins : Joins.values()) {
            Optional<Year> year = new YearCheck(system, plan, method, joins, workers, saved, progress).run();
            if (year.isPresent()) {
                return year.get();
            }
        }
        throw new IllegalStateException("A cycle whose rules may be breached always has a schedule");
    }

    private Optional<Year> run() {
        List<Period> windows = windows();
        CapShares shares = fixed.rules().hasCap()
                ? saved.orElse(stage("cap"), CapShares.class, () -> divideCap(windows))
                : CapShares.each(blocks.count(), Double.POSITIVE_INFINITY, 0);
        if (!commit(
                0, blocks.overlapHours(), block -> task(windows.get(block), shares.windowTonnes()[block], shares))) {
            return Optional.empty();
        }
        // What the first round emitted beyond its shares, or left of them, goes to the second.
        double firstShares =
                everyOther(0).mapToDouble(block -> shares.ownTonnes()[block]).sum();
        double spareTonnes =
                fixed.rules().hasCap() ? (firstShares - Totals.co2Tonnes(fixed, year)) * 2 / blocks.count() : 0;
        if (!commit(
                1, 0, block -> task(between(block), Math.max(0, shares.ownTonnes()[block] + spareTonnes), shares))) {
            return Optional.empty();
        }
        for (int fleet = 0; fleet < fixed.fleets().size(); fleet++) {
            year.countStarts(fleet, year.of(Quantity.ONLINE, fleet)[year.hours() - 1]);
        }
        return Optional.of(new Year(year, largestGap));
    }

    private String stage(String name) {
        return joins.name().toLowerCase(Locale.ROOT) + "-" + name;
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

    private Committer.Task task(Period period, double co2Tonnes, CapShares shares) {
        return new Committer.Task(
                period, new Committer.Allowance(co2Tonnes, shares.pricePerTonne()), limits, relax, null);
    }

    /** Says whether every block has a schedule. */
    private boolean commit(int round, int overlapHours, IntFunction<Committer.Task> taskOf) {
        List<Committer.Task> tasks = everyOther(round).mapToObj(taskOf).toList();
        Committed[] found = saved.orElse(stage("round-" + round), Committed[].class, () -> solve(round, tasks));
        for (int i = 0; i < found.length; i++) {
            int block = round + 2 * i;
            Schedule schedule = found[i].schedule();
            if (schedule == null) {
                return false;
            }
            year.put(blocks.firstRow(block), schedule.slice(overlapHours, overlapHours + blocks.hours(block)));
            largestGap = Math.max(largestGap, found[i].gap());
        }
        return true;
    }

    /** A search can take a hundred times as long as rounding, so it starts only if the weeks together miss the gap. */
    private Committed[] solve(int round, List<Committer.Task> tasks) {
        Committed[] found = Committer.commitAll(
                        fixed,
                        tasks.stream().map(Committer.Task::onlyRounding).toList(),
                        workers,
                        done -> progress.accept("Committing the whole year: " + (round * tasks.size() + done) + " of "
                                + blocks.count()))
                .toArray(Committed[]::new);
        double cost = Arrays.stream(found).mapToDouble(Committed::cost).sum();
        if (!limits.isMetBy(
                cost,
                Arrays.stream(found).mapToDouble(Committed::lowerBound).sum())) {
            int[] wide = IntStream.range(0, found.length)
                    .filter(i -> found[i].gap() > limits.gap())
                    .toArray();
            List<Committed> searched = Committer.commitAll(
                    fixed,
                    Arrays.stream(wide).mapToObj(tasks::get).toList(),
                    workers,
                    done -> progress.accept("Improving weeks of the year: " + done + " of " + wide.length));
            IntStream.range(0, wide.length).forEach(i -> found[wide[i]] = searched.get(i));
        }
        return found;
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
        int[] guided = IntStream.range(0, fixed.stores().size())
                .filter(store -> blocks.count() > 1 && (joins == Joins.GUIDE_FOR_ALL_STORES || isLong(store)))
                .toArray();
        Schedule guide = guided.length == 0 ? year : saved.orElse("guide", Schedule.class, this::guide);
        List<Period> windows = new ArrayList<>();
        for (int block = 0; block < blocks.count(); block++) {
            int overlap = blocks.overlapHours();
            int first = blocks.firstRow(block) - overlap;
            int hours = blocks.hours(block) + 2 * overlap;
            List<Period.Level> levels = new ArrayList<>();
            for (int store : guided) {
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

    /** One LP of the whole series, in which only stores tie the hours, tells how they move energy between weeks. */
    private Schedule guide() {
        progress.accept("Planning the reservoirs over the year");
        CommitmentCase plain = fixed.without(Family.START_COSTS, Family.MIN_TIMES, Family.RAMPS, Family.SHIFTING);
        ImresProgram model = new ImresProgram(plain, List.of(Period.whole(plain)), Strictness.PRICED);
        return model.schedules(model.solveRelaxed()).get(0);
    }
}
