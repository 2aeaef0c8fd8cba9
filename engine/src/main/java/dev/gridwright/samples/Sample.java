package dev.gridwright.samples;

import java.util.SplittableRandom;

/**
 * One uncertain year: a weather year, and one draw of all that is random in it. Both count from 0.
 *
 * @param year 0 where the case's own series is the only one
 */
public record Sample(int year, int draw) {
    public static final Sample FIRST = new Sample(0, 0);

    /** The first sample takes the run's seed as it is, so it is the year that a run without samples sees. */
    long seed(long runSeed) {
        long number = (long) year << Integer.SIZE | draw;
        return number == 0
                ? runSeed
                : new SplittableRandom(new SplittableRandom(runSeed).nextLong() ^ number).nextLong();
    }
}
