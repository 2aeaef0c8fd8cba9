package dev.gridwright.tables.hourly;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The part of the series that is wanted. Each end is an ISO date or time, or null for as far as all series reach.
 *
 * @param until the first moment that is left out
 * @param zone of ends without an offset; null for that of the first series
 * @param place what errors cite
 */
public record Period(
        @Nullable String from,
        @Nullable String until,
        @Nullable ZoneId zone,
        String place) {
    public static final Period ALL = new Period(null, null, null, "series");

    /** The minutes since 1970 of an end. An IllegalArgumentException says how to write one. */
    public static long minute(String end, ZoneId zone) {
        String iso = end.replace(' ', 'T');
        try {
            if (iso.matches("\\d{4}-.*")) {
                if (iso.matches(".*T.*(Z|[-+]\\d\\d:\\d\\d)")) {
                    return OffsetDateTime.parse(iso).toEpochSecond() / 60;
                }
                LocalDateTime local = iso.contains("T")
                        ? LocalDateTime.parse(iso)
                        : LocalDate.parse(iso).atStartOfDay();
                return local.atZone(zone).toEpochSecond() / 60;
            }
            throw new DateTimeException("no year of four digits");
        } catch (DateTimeException bad) {
            throw new IllegalArgumentException("Write it like 2024-01-01, 2024-01-01T06:00 or 2024-01-01T06:00Z.", bad);
        }
    }
}
