package dev.gridwright.adp;

import java.util.Arrays;

/**
 * What releasing water from one reservoir would have earned in each step of a year, however much: a falling curve of
 * tiers, from the most that could have been pumped in to the most that could have been let out.
 *
 * @param gainsMwh by step, how much the level rises if no tier is released
 * @param firstTiers by step, where its tiers begin; one more entry marks their end
 * @param values in dollars for a stored MWh
 */
public record ReleaseCurves(double[] gainsMwh, int[] firstTiers, double[] widthsMwh, double[] values) {
    /** Takes the steps in their order, and each one's tiers from the most valuable. */
    static final class Builder {
        private final double[] gainsMwh;
        private final int[] firstTiers;
        private double[] widthsMwh;
        private double[] values;
        private int steps;

        Builder(int steps) {
            gainsMwh = new double[steps];
            firstTiers = new int[steps + 1];
            widthsMwh = new double[2 * steps];
            values = new double[2 * steps];
        }

        void beginStep(double gainMwh) {
            gainsMwh[steps++] = gainMwh;
            firstTiers[steps] = firstTiers[steps - 1];
        }

        void addTier(double widthMwh, double value) {
            int count = firstTiers[steps];
            if (count > firstTiers[steps - 1] && Math.abs(values[count - 1] - value) <= 1e-9 * (1 + Math.abs(value))) {
                widthsMwh[count - 1] += widthMwh;
            } else if (widthMwh > 0) {
                if (count == values.length) {
                    widthsMwh = Arrays.copyOf(widthsMwh, 2 * count);
                    values = Arrays.copyOf(values, 2 * count);
                }
                widthsMwh[count] = widthMwh;
                values[count] = value;
                firstTiers[steps]++;
            }
        }

        ReleaseCurves build() {
            int count = firstTiers[steps];
            return new ReleaseCurves(
                    gainsMwh, firstTiers, Arrays.copyOf(widthsMwh, count), Arrays.copyOf(values, count));
        }
    }
}
