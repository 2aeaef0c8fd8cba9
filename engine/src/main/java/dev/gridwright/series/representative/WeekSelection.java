package dev.gridwright.series.representative;

import static dev.gridwright.series.Timeline.HOURS_PER_WEEK;

import dev.gridwright.parallel.Workers;
import dev.gridwright.system.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** IMRES, section 4.3: the weeks whose net load duration curve is nearest to the series', by least squares. */
public final class WeekSelection {
    public static final int TASKS = 16;

    /** Enough for four weeks of two years, or five of one. */
    private static final double MOST_SETS_SCORED = 5e6;

    /** So the peak week stands for four weeks of a year. */
    private static final int WEEKS_FOR_EACH_HARD_ONE = 13;

    private static final int MOST_DESCENTS_PER_TASK = 32;

    /** What every task reads. */
    public record Pool(DurationCurve curve, int count, long seed) {
        int weeks() {
            return curve.weeks().length;
        }
    }

    /** The best set of one task. */
    public record Found(int[] weeks, double error, long setsScored) {}

    private final Pool pool;
    private Found best = new Found(new int[0], Double.POSITIVE_INFINITY, 0);
    private long scored;

    private WeekSelection(Pool pool) {
        this.pool = pool;
    }

    /** Scores every set if there are few enough, and otherwise searches. */
    public static Weeks choose(double[] netLoadMw, int count, long seed, Workers workers) {
        double sets = 1;
        for (int i = 0; i < count; i++) {
            sets *= (Math.floorDiv(netLoadMw.length, HOURS_PER_WEEK) - i) / (i + 1.0);
        }
        return bestOf(netLoadMw, count, seed, workers, sets <= MOST_SETS_SCORED);
    }

    /** Only searches, however few sets there are. */
    public static Weeks search(double[] netLoadMw, int count, long seed, Workers workers) {
        return bestOf(netLoadMw, count, seed, workers, false);
    }

    /**
     * The week of the highest net load stands for the few weeks that peak highest, and the others for the rest of the
     * series. Were it to stand for itself alone, the plan would be short in those that come close.
     */
    public static Weeks chooseWithPeak(double[] netLoadMw, int count, long seed, Workers workers) {
        double[][] sortedWeeks = DurationCurve.of(netLoadMw, count).weeks();
        List<Integer> byPeak = IntStream.range(0, sortedWeeks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(week -> -sortedWeeks[week][HOURS_PER_WEEK - 1]))
                .toList();
        int peak = byPeak.get(0);
        if (count == 1) {
            return Weeks.alike(new int[] {peak}, 1, true);
        }
        List<Integer> hardest =
                byPeak.subList(0, Math.max(1, byPeak.size() / Math.max(count, WEEKS_FOR_EACH_HARD_ONE)));
        int[] restRows = IntStream.range(0, netLoadMw.length)
                .filter(row -> !hardest.contains(row / HOURS_PER_WEEK))
                .toArray();
        Weeks rest = choose(
                Arrays.stream(restRows).mapToDouble(row -> netLoadMw[row]).toArray(), count - 1, seed, workers);
        IntStream others = Arrays.stream(rest.indices()).map(week -> restRows[week * HOURS_PER_WEEK] / HOURS_PER_WEEK);
        int[] indices = IntStream.concat(IntStream.of(peak), others).sorted().toArray();
        double restShare = (double) restRows.length / netLoadMw.length;
        double[] shares = Arrays.stream(indices)
                .mapToDouble(week -> week == peak ? 1 - restShare : restShare / (count - 1))
                .toArray();
        return new Weeks(indices, shares, rest.setsScored(), rest.exact());
    }

    private static Weeks bestOf(double[] netLoadMw, int count, long seed, Workers workers, boolean exact) {
        Pool pool = new Pool(DurationCurve.of(netLoadMw, count), count, seed);
        Require.that(count >= 1 && count <= pool.weeks(), "from 1 to " + pool.weeks() + " weeks can be chosen", count);
        try (Workers.Session<Pool> session = workers.share(pool)) {
            List<Found> found = session.map(
                    IntStream.range(0, TASKS).boxed().toList(),
                    exact ? WeekSelection::scoreAll : WeekSelection::descendFromRandomSets);
            return Weeks.alike(
                    Collections.min(found, Comparator.comparingDouble(Found::error)).weeks,
                    found.stream().mapToLong(Found::setsScored).sum(),
                    exact);
        }
    }

    /** The tasks take turns at the sets' first week. */
    private static Found scoreAll(Pool pool, int task) {
        WeekSelection selection = new WeekSelection(pool);
        for (int first = task; first < pool.weeks(); first += TASKS) {
            selection.extend(new int[pool.count], 0, first, new double[0]);
        }
        return selection.result();
    }

    /** Sets that begin alike share the merging of their first weeks. */
    private void extend(int[] set, int place, int week, double[] hoursSoFar) {
        if (pool.weeks() - week < set.length - place) {
            return;
        }
        set[place] = week;
        double[] hours = pool.curve.with(hoursSoFar, week);
        if (place == set.length - 1) {
            score(set, hours);
            return;
        }
        for (int next = week + 1; next < pool.weeks(); next++) {
            extend(set, place + 1, next, hours);
        }
    }

    private static Found descendFromRandomSets(Pool pool, int task) {
        WeekSelection selection = new WeekSelection(pool);
        Random random = new Random(pool.seed * TASKS + task);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, pool.weeks()).boxed().toList());
        // A descent's work grows with the square of the count, so beyond eight weeks there are fewer.
        double descents = MOST_DESCENTS_PER_TASK * Math.min(1, Math.pow(8.0 / pool.count, 2));
        for (int descent = 0; descent < descents; descent++) {
            Collections.shuffle(order, random);
            selection.descend(
                    order.stream().limit(pool.count).mapToInt(Integer::intValue).toArray());
        }
        return selection.result();
    }

    /** Swaps each week in turn for the best outsider, until no swap helps. */
    private void descend(int[] set) {
        double error = Double.POSITIVE_INFINITY;
        for (int place = 0, unchanged = 0; unchanged < set.length; place = (place + 1) % set.length, unchanged++) {
            int leaving = set[place];
            int[] staying =
                    Arrays.stream(set).filter(week -> week != leaving).sorted().toArray();
            double[] stayingHours = pool.curve.hoursOf(staying);
            int kept = leaving;
            for (int week = 0; week < pool.weeks(); week++) {
                set[place] = week;
                double tried = Arrays.binarySearch(staying, week) >= 0
                        ? error
                        : score(set, pool.curve.with(stayingHours, week));
                if (tried < error) {
                    error = tried;
                    kept = week;
                    unchanged = 0;
                }
            }
            set[place] = kept;
        }
    }

    private double score(int[] set, double[] hours) {
        scored++;
        double error = pool.curve.error(hours);
        if (error < best.error) {
            best = new Found(set.clone(), error, 0);
        }
        return error;
    }

    private Found result() {
        return new Found(best.weeks, best.error, scored);
    }
}
