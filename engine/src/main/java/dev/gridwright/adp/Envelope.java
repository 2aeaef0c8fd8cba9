package dev.gridwright.adp;

import java.util.Arrays;

/** The mean, lowest and highest value over the paths, in each step of the horizon. */
public record Envelope(double[] mean, double[] lowest, double[] highest) {
    static Envelope empty(int steps) {
        Envelope envelope = new Envelope(new double[steps], new double[steps], new double[steps]);
        Arrays.fill(envelope.lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(envelope.highest, Double.NEGATIVE_INFINITY);
        return envelope;
    }

    /** Takes in one year of one of so many paths. */
    void add(int year, double[] values, int paths) {
        for (int step = 0; step < values.length; step++) {
            int at = year * values.length + step;
            mean[at] += values[step] / paths;
            lowest[at] = Math.min(lowest[at], values[step]);
            highest[at] = Math.max(highest[at], values[step]);
        }
    }
}
