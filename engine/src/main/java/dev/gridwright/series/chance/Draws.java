package dev.gridwright.series.chance;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The draws that the models share. Each takes a fixed count of random numbers, so later draws never shift. */
public final class Draws {
    private Draws() {}

    /** Follows from the seed and the number alone, wherever and whenever it is asked for. */
    public static SplittableRandom stream(long seed, long number) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
    }

    /** The place of one outcome. It is never one of probability 0, even if the others add up to a little under 1. */
    public static int outcome(double[] probabilities, RandomGenerator random) {
        double left = random.nextDouble();
        int picked = 0;
        for (int i = 0; i < probabilities.length && left >= 0; i++) {
            picked = probabilities[i] > 0 ? i : picked;
            left -= probabilities[i];
        }
        return picked;
    }

    /**
     * Standard normal values, before the first hour and after each.
     *
     * @param persistence the share of a value that is left an hour later
     */
    public static double[] persistentNoise(int hours, double persistence, RandomGenerator random) {
        double shockSize = Math.sqrt(1 - persistence * persistence);
        double[] noise = new double[hours + 1];
        noise[0] = random.nextGaussian();
        for (int hour = 0; hour < hours; hour++) {
            noise[hour + 1] = persistence * noise[hour] + shockSize * random.nextGaussian();
        }
        return noise;
    }
}
