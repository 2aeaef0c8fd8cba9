package dev.gridwright.tables.times;

import dev.gridwright.files.Words;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as grid operators write them. */
public final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([-+])(\\d\\d?)(?::?(\\d\\d))?");
    private static final Pattern WINTER_AND_SUMMER = Pattern.compile("[A-Z]{3,4}/[A-Z]{3,4}");
    private static final Pattern IN_HEADING =
            Pattern.compile("(?:UTC|GMT) ?[-+]\\d\\d?(?::?\\d\\d)?|(?<![A-Z])[A-Z]{3,4}(?![A-Z])");

    /** CST and the like are the North American ones. */
    private static final Map<String, ZoneId> ABBREVIATIONS = table(
            "Z UTC GMT WET=Z; CET MEZ WEST BST=+01:00; CEST MESZ EET=+02:00;"
                    + " EEST=+03:00; EDT=-04:00; EST CDT=-05:00; CST MDT=-06:00; MST PDT=-07:00; PST AKDT=-08:00; AKST=-09:00; HST=-10:00;"
                    + " AEST=+10:00; AEDT=+11:00; NZST=+12:00; NZDT=+13:00; JST=+09:00;"
                    + " EPT ET=America/New_York; CPT CT=America/Chicago; MPT MT=America/Denver; PPT PT=America/Los_Angeles");

    /** As the name of a whole column or file, these stand for the clock that has summer time too. */
    private static final Map<String, ZoneId> REGIONS =
            table("CET CEST MEZ MESZ=Europe/Berlin; EET EEST=Europe/Helsinki; WET=Europe/Lisbon; BST=Europe/London");

    private Zones() {}

    private static Map<String, ZoneId> table(String entries) {
        Map<String, ZoneId> zones = new HashMap<>();
        for (String entry : entries.split("; ", -1)) {
            int equals = entry.indexOf('=');
            for (String name : entry.substring(0, equals).split(" ", -1)) {
                zones.put(name, ZoneId.of(entry.substring(equals + 1)));
            }
        }
        return Map.copyOf(zones);
    }

    /** The zone that a user names: a region, an offset or an abbreviation. */
    public static ZoneId named(String name) {
        return Optional.ofNullable(REGIONS.get(name.toUpperCase(Locale.ROOT)))
                .or(() -> ofCell(name))
                .orElseThrow(() -> new IllegalArgumentException(Words.nearest(name, ZoneId.getAvailableZoneIds())
                        .map(near -> "Did you mean " + Words.quote(near) + "?")
                        .orElse("Give a zone such as Europe/Berlin, America/New_York, UTC or -05:00.")));
    }

    static Optional<ZoneId> ofCell(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(upper);
        try {
            if (offset.matches()) {
                int minutes = 60 * Integer.parseInt(offset.group(2))
                        + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
                return Optional.of(ZoneOffset.ofTotalSeconds(
                        60 * minutes * (offset.group(1).equals("-") ? -1 : 1)));
            }
            return Optional.of(ABBREVIATIONS.containsKey(upper) ? ABBREVIATIONS.get(upper) : ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return WINTER_AND_SUMMER.matcher(upper).matches() ? ofHeading(upper) : Optional.empty();
        }
    }

    /** The zone in a name such as {@code Time (CET/CEST)} or {@code datetime_beginning_utc}. */
    static Optional<ZoneId> ofHeading(String heading) {
        String upper = heading.toUpperCase(Locale.ROOT)
                .replaceAll("([ECMP])[SD]T ?/ ?\\1[SD]T", "$1PT")
                .replace("GMT/BST", "BST");
        return IN_HEADING
                .matcher(upper)
                .results()
                .map(match -> match.group())
                .filter(word -> !word.equals("WEST")
                        && (ABBREVIATIONS.containsKey(word)
                                || OFFSET.matcher(word).matches()))
                .findFirst()
                .flatMap(word -> Optional.ofNullable(REGIONS.get(word)).or(() -> ofCell(word)));
    }
}
