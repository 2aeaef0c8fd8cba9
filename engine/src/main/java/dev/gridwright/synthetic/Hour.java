package dev.gridwright.synthetic;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * Where the middle of an hour falls in each cycle. Phases run from 0 to 1.
 *
 * @param clockPhase the time of day on Eastern clocks, which people follow
 * @param sunPhase the time of day by the sun, with noon at 0.5
 */
record Hour(double yearPhase, double clockPhase, double sunPhase, boolean weekend) {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");
    private static final double DEGREES_WEST = 77;
    private static final int SECONDS_PER_DAY = 86_400;

    static Hour startingAt(Instant start) {
        ZonedDateTime middle = start.plusSeconds(1800).atZone(EASTERN);
        double clockPhase = (double) middle.toLocalTime().toSecondOfDay() / SECONDS_PER_DAY;
        double sunDays = (double) middle.toEpochSecond() / SECONDS_PER_DAY - DEGREES_WEST / 360;
        return new Hour(
                (middle.getDayOfYear() - 1 + clockPhase) / middle.toLocalDate().lengthOfYear(),
                clockPhase,
                sunDays - Math.floor(sunDays),
                middle.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0);
    }
}
