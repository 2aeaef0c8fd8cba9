package dev.gridwright.markov.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Two or more independent values. The standard error is that of their mean. */
public record Sample(double mean, double standardError, double min, double max) {
    public static Sample of(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double squares = Arrays.stream(values)
                .map(each -> Math.pow(each - all.getAverage(), 2))
                .sum();
        return new Sample(
                all.getAverage(), Math.sqrt(squares / (values.length - 1) / values.length), all.getMin(), all.getMax());
    }
}
