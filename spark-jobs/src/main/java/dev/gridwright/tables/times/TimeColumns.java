package dev.gridwright.tables.times;

import dev.gridwright.files.InputException;
import dev.gridwright.tables.ClockTime;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Numbers;
import dev.gridwright.tables.Stamp;
import dev.gridwright.tables.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns that give each row's time. */
final class TimeColumns {
    static final Pattern PERIOD = words("period|periode|interval|settlementperiod");

    private static final int SAMPLED_ROWS = 300;
    private static final Pattern ENDING = words("end|ending|ended|ende|bis|he|hourending|endtime");
    private static final Pattern STARTING = words("start|starting|begin|beginning|beginn|von|from|hb");
    private static final Pattern HOUR = words("hour|hr|he|hb|hourending|stunde|heure|heures|hora|time|zeit|uhrzeit");
    private static final Pattern OF_PUBLICATION = words("issued?|created?|updated?|evaluated|published|exported");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(utc[ _])?(date[ _/]?time|time[ _]?(stamp|index|step)?|date|hour|snapshot|datum|zeit)([ _]utc| ?\\(.*)?");

    private TimeColumns() {}

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?i)(?:(?<!\\p{L})|(?-i)(?<=\\p{Ll})(?=\\p{Lu}))(?i:" + alternatives
                + ")(?-i)(?!\\p{Ll})(?:(?<!\\p{Lu})|(?!\\p{Lu}))");
    }

    static boolean marksEnd(Column column) {
        return ENDING.matcher(column.heading()).find();
    }

    static boolean marksStart(Column column) {
        return STARTING.matcher(column.heading()).find();
    }

    /** None if the rows are simply one hour after another. */
    static List<Column> of(Table table, List<String> stated) {
        if (stated.equals(List.of("none"))) {
            return List.of();
        }
        if (stated.size() == 3 || stated.size() > 5) {
            throw new InputException(
                    table.place(),
                    "`time` names " + stated.size() + " columns.",
                    "Name one; or a date and an hour; or year, month, day, hour and perhaps minute.");
        }
        return stated.isEmpty()
                ? detect(table)
                : stated.stream().map(table::column).toList();
    }

    private static List<Column> detect(Table table) {
        List<Column> dated = table.columns().stream()
                .filter(column -> holdsDates(column)
                        && !OF_PUBLICATION.matcher(column.name()).find())
                .sorted(Comparator.comparing((Column column) -> !hasZone(column))
                        .thenComparing(TimeColumns::marksEnd))
                .toList();
        Optional<Column> stamped =
                dated.stream().filter(TimeColumns::holdsTimesOfDay).findFirst();
        if (stamped.isPresent()) {
            return List.of(stamped.get());
        }
        Optional<Column> hour = Stream.concat(
                        table.columns().stream()
                                .filter(column ->
                                        sample(column).limit(1).anyMatch(text -> text.matches("\\d\\d?:\\d\\d.*"))),
                        Stream.of(HOUR, PERIOD)
                                .flatMap(name -> table.columns().stream()
                                        .filter(column ->
                                                name.matcher(column.name()).find())))
                .filter(column -> !holdsDates(column)
                        && !holdsExcelDays(column)
                        && sample(column).limit(1).anyMatch(text -> text.matches("(?i)(HE ?)?\\d.*")))
                .findFirst();
        if (!dated.isEmpty()) {
            return Stream.concat(Stream.of(dated.get(0)), hour.stream()).toList();
        }
        List<Column> parts = new ArrayList<>();
        Stream.of("year", "month", "day").forEach(name -> table.find(name).ifPresent(parts::add));
        if (parts.size() == 3 && hour.isPresent()) {
            parts.add(hour.get());
            table.find("minute").ifPresent(parts::add);
            return parts;
        }
        // Its name promises times, so what it holds must be understood or refused.
        Optional<Column> named = table.columns().stream()
                .filter(column -> TIME.matcher(column.name()).matches())
                .findFirst();

        return Stream.concat(named.stream(), named.filter(TimeColumns::holdsExcelDays).flatMap(unused -> hour).stream())
                .toList();
    }

    private static boolean holdsExcelDays(Column column) {
        return sample(column).allMatch(text -> text.matches("\\d{5}"));
    }

    private static Stream<String> sample(Column column) {
        return IntStream.range(0, Math.min(column.rows(), SAMPLED_ROWS))
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty());
    }

    /** Eight digits are a date only under a name that says so: they may as well be a load in kW. */
    static boolean holdsDates(Column column) {
        boolean named = TIME.matcher(column.name()).matches();
        return sample(column)
                .limit(3)
                .anyMatch(text -> Stamp.parse(text).isPresent() && (named || !Numbers.isNumber(text)));
    }

    private static Stream<ClockTime> times(Column column) {
        return sample(column)
                .flatMap(text -> Stamp.parse(text).stream())
                .flatMap(stamp -> ClockTime.parse(stamp.rest(), false).stream());
    }

    private static boolean holdsTimesOfDay(Column column) {
        return times(column).map(ClockTime::minute).distinct().limit(2).count() > 1;
    }

    private static boolean hasZone(Column column) {
        return Zones.ofHeading(column.heading())
                        .filter(zone -> zone.getRules().isFixedOffset())
                        .isPresent()
                || times(column).limit(1).anyMatch(time -> !time.zone().isEmpty());
    }

    /** In {@code 00:00-01:00, 01:00-02:00, ...} what looks like an offset changes in every row. */
    static boolean dashIsRange(Column column) {
        return times(column)
                        .map(ClockTime::zone)
                        .filter(zone -> zone.startsWith("-"))
                        .distinct()
                        .limit(3)
                        .count()
                > 2;
    }
}
