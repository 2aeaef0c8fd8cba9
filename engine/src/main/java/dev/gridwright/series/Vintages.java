package dev.gridwright.series;

import dev.gridwright.system.Require;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Forecasts as they were issued. Those of target hour t lie from {@code firstOfTarget[t]} up to
 * {@code firstOfTarget[t + 1]}, the latest first. Make them with {@link #of}.
 */
public record Vintages(int[] firstOfTarget, int[] leadHours, double[] values) {
    /** One forecast, first known {@code leadHours} before the start of the hour in row {@code target}. */
    public record Issue(int target, int leadHours, double value) {}

    public static Vintages of(List<Issue> issues, int hours) {
        List<Issue> sorted = issues.stream()
                .sorted(Comparator.comparingInt(Issue::target).thenComparingInt(Issue::leadHours))
                .toList();
        int[] firstOfTarget = new int[hours + 1];
        for (Issue issue : sorted) {
            Require.that(issue.target >= 0 && issue.target < hours, "a target must be a row of the series", issue);
            firstOfTarget[issue.target + 1]++;
        }
        IntStream.range(0, hours).forEach(target -> firstOfTarget[target + 1] += firstOfTarget[target]);
        return new Vintages(
                firstOfTarget,
                sorted.stream().mapToInt(Issue::leadHours).toArray(),
                sorted.stream().mapToDouble(Issue::value).toArray());
    }

    /** The latest forecast of the target that is out {@code hoursAhead} before it, or NaN if there is none yet. */
    public double latest(int target, int hoursAhead) {
        for (int issue = firstOfTarget[target]; issue < firstOfTarget[target + 1]; issue++) {
            if (leadHours[issue] >= hoursAhead) {
                return values[issue];
            }
        }
        return Double.NaN;
    }
}
