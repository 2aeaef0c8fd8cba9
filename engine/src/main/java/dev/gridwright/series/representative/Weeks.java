package dev.gridwright.series.representative;

import static dev.gridwright.series.Timeline.HOURS_PER_WEEK;

import dev.gridwright.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Weeks that stand for a year.
 *
 * @param indices ascending; week 0 is the series' first 168 hours
 * @param shares of the year that each stands for
 * @param exact whether every possible set was scored
 */
public record Weeks(int[] indices, double[] shares, long setsScored, boolean exact) {
    private record Step(double mw, double width) {}

    /** Weeks that weigh the same. */
    public static Weeks alike(int[] indices, long setsScored, boolean exact) {
        double[] shares =
                Arrays.stream(indices).mapToDouble(week -> 1.0 / indices.length).toArray();
        return new Weeks(Arrays.stream(indices).sorted().toArray(), shares, setsScored, exact);
    }

    /** The times that the week at this place counts in a year of 8,760 hours. */
    public double weight(int place) {
        return shares[place] * Timeline.HOURS_PER_YEAR / HOURS_PER_WEEK;
    }

    /** The weeks' duration curve, highest first, at the middle of each hour of the series' own. */
    public double[] durationCurveMw(double[] netLoadMw) {
        double[] curveMw = new double[netLoadMw.length];
        double end = 0;
        int rank = 0;
        for (Step step : steps(netLoadMw)) {
            for (end += step.width; rank < curveMw.length && rank + 0.5 < end; rank++) {
                curveMw[rank] = step.mw;
            }
        }
        return curveMw;
    }

    /** The root mean square distance between the weeks' duration curve and the series'. */
    public double errorMw(double[] netLoadMw) {
        double[] ascendingMw = Arrays.stream(netLoadMw).sorted().toArray();
        double squares = 0;
        double from = 0;
        for (Step step : steps(netLoadMw)) {
            for (int rank = (int) from; rank < Math.min(ascendingMw.length, from + step.width); rank++) {
                double distanceMw = step.mw - ascendingMw[ascendingMw.length - 1 - rank];
                squares += distanceMw * distanceMw * DurationCurve.overlap(rank, from, step.width);
            }
            from += step.width;
        }
        return Math.sqrt(squares / netLoadMw.length);
    }

    private List<Step> steps(double[] netLoadMw) {
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < indices.length; i++) {
            for (int hour = 0; hour < HOURS_PER_WEEK; hour++) {
                steps.add(new Step(
                        netLoadMw[indices[i] * HOURS_PER_WEEK + hour], shares[i] * netLoadMw.length / HOURS_PER_WEEK));
            }
        }
        steps.sort(Comparator.comparingDouble(Step::mw).reversed());
        return steps;
    }
}
