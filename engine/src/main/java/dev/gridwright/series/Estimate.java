package dev.gridwright.series;

import dev.gridwright.system.Require;
import java.util.Arrays;

/**
 * A mean over independent samples.
 *
 * @param halfWidth of its 95% confidence interval, by Student's t; NaN for one random sample, and 0 without chance
 */
public record Estimate(double mean, double standardError, double halfWidth) {
    private static final double Z = 1.959963984540054;

    public static Estimate of(double... samples) {
        int count = samples.length;
        Require.positive("the number of samples", count);
        double mean = Arrays.stream(samples).average().orElseThrow();
        if (count == 1) {
            return new Estimate(mean, Double.NaN, Double.NaN);
        }
        double squares = Arrays.stream(samples)
                .map(each -> (each - mean) * (each - mean))
                .sum();
        double standardError = Math.sqrt(squares / (count - 1) / count);
        return new Estimate(mean, standardError, studentQuantile(count - 1) * standardError);
    }

    /** Of a figure that chance has no part in. */
    public static Estimate certain(double value) {
        return new Estimate(value, 0, 0);
    }

    public Estimate times(double factor) {
        return new Estimate(mean * factor, standardError * Math.abs(factor), halfWidth * Math.abs(factor));
    }

    /** At 97.5%: in closed form up to two degrees of freedom, and then Fisher's expansion, good to about 0.1%. */
    private static double studentQuantile(int freedom) {
        if (freedom <= 2) {
            return freedom == 1 ? Math.tan(0.475 * Math.PI) : 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
        }
        double square = Z * Z;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        double fourth = ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
        return Z * (1 + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom);
    }
}
