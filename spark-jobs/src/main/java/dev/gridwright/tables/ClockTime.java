package dev.gridwright.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as it was written.
 *
 * @param minute of the day, to the nearest; 24:00 is 1,440, and hour 25 of a long day is 1,500
 * @param zone an offset or a name, or empty
 * @param lengthMinutes of a range, or 0 if it is a single time
 */
public record ClockTime(int minute, String zone, int lengthMinutes) {
    public static final int MINUTES_PER_DAY = 1440;

    private static final Pattern TIME = Pattern.compile(
            "(?:HE ?)?(\\d\\d?)(?:[:.h]?(\\d\\d)(?::?(\\d\\d)(?:[.,]\\d+)?)?)?\\h*(?:([ap])\\.? ?m\\.?(?![a-z])|[abx*](?![a-z])|uhr|h(?![a-z]))?\\h*"
                    + "\\(?((?:UTC|GMT)? ?[-+]\\d\\d?(?::?\\d\\d)?|[a-z]{1,5}|[a-z]+/[a-z_/]+)?\\)?(?:\\[[\\w/+-]+])?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACED_RANGE = Pattern.compile("\\h(?:-|to|bis)\\h|\\h?[–—]\\h?|/(?=\\d{4}-)");
    private static final Pattern ANY_RANGE = Pattern.compile(SPACED_RANGE.pattern() + "|-");

    /**
     * Nothing is midnight.
     *
     * @param dashIsRange whether {@code 00:00-01:00} is a range, and not a time with its offset
     */
    public static Optional<ClockTime> parse(String text, boolean dashIsRange) {
        Matcher dash = (dashIsRange ? ANY_RANGE : SPACED_RANGE).matcher(text);
        if (!dash.find()) {
            return single(text);
        }
        String end = text.substring(dash.end()).strip();
        return single(text.substring(0, dash.start()).strip())
                .flatMap(from ->
                        single(Stamp.parse(end).map(Stamp::rest).orElse(end)).map(from::until));
    }

    private ClockTime until(ClockTime end) {
        int length = Math.floorMod(end.minute - minute - 1, MINUTES_PER_DAY) + 1;
        // A zone after the end alone is that of the whole range.
        return new ClockTime(minute, zone.isEmpty() ? end.zone : zone, length);
    }

    private static Optional<ClockTime> single(String text) {
        if (text.isEmpty()) {
            return Optional.of(new ClockTime(0, "", 0));
        }
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
        String half = time.group(4);
        if (hour > (half == null ? 25 : 12) || minute > 59 || second > 59 || (hour >= 24 && minute > 0)) {
            return Optional.empty();
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        String zone = time.group(5) == null ? "" : time.group(5);
        return Optional.of(new ClockTime(60 * hour + minute + (second >= 30 ? 1 : 0), zone, 0));
    }
}
