package dev.gridwright.tables.hourly;

import java.time.Instant;
import java.time.ZoneId;

/**
 * Whole hours, in minutes since 1970 or since the first numbered hour.
 *
 * @param zone in which messages give times
 */
record Span(long from, long until, boolean numbered, ZoneId zone) {
    long hours() {
        return (until - from) / 60;
    }

    Span between(long start, long end) {
        return new Span(start, end, numbered, zone);
    }

    String show(long minute) {
        return numbered
                ? "hour " + (minute / 60 + 1)
                : Instant.ofEpochSecond(60 * minute)
                        .atZone(zone)
                        .toOffsetDateTime()
                        .toString();
    }

    String describe() {
        return numbered ? hours() + " numbered hours" : show(from) + " until " + show(until);
    }
}
