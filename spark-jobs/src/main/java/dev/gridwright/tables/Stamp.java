package dev.gridwright.tables;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date as it was written, with whatever follows it.
 *
 * @param first the month, unless the order is open and turns out to put the day first
 * @param rest the time of day, the zone, and the end of a range
 */
public record Stamp(int year, int first, int second, Order order, String rest) {
    public static final LocalDateTime EXCEL_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
    public static final int NO_DAY = Integer.MIN_VALUE;

    private static final int LONGEST = 120;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2300;
    private static final String REST = "(?!\\d)[,T_:]?\\h*(.*)";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+)?";
    private static final Pattern YEAR_FIRST = pattern("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + REST);
    private static final Pattern COMPACT = pattern(
            "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:[T_: ]?((?:\\d\\d){1,3}(?:Z|[-+]\\d{2,4})?|\\d\\d:.*))?");
    private static final Pattern YEAR_LAST = pattern(WEEKDAY + "(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)" + REST);
    private static final Pattern MONTH_NAME_FIRST =
            pattern(WEEKDAY + "(\\p{L}{3,9})\\.?[ -](\\d\\d?)(?:st|nd|rd|th)?,?[ -](\\d{4})" + REST);
    private static final Pattern MONTH_NAME_SECOND =
            pattern(WEEKDAY + "(\\d\\d?)\\.?[ /-]?(\\p{L}{3,9})\\.?,?[ /-]?(\\d{4}|\\d\\d)" + REST);

    /** English and German. */
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar mär mrz", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    public enum Order {
        KNOWN,
        /** With dots, which are written only where the day comes first. */
        DOTTED,
        OPEN
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    public static Optional<Stamp> parse(String text) {
        if (text.length() < "1/1/24".length() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            String rest = date.group(4) == null ? "" : date.group(4);
            return Optional.of(new Stamp(number(date, 1), number(date, 2), number(date, 3), Order.KNOWN, rest));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            Order order = date.group(2).equals(".") ? Order.DOTTED : Order.OPEN;
            return Optional.of(new Stamp(year(date, 4), number(date, 1), number(date, 3), order, date.group(5)));
        }
        if (date.usePattern(MONTH_NAME_FIRST).matches()) {
            return named(date, 1, 2);
        }
        return date.usePattern(MONTH_NAME_SECOND).matches() ? named(date, 2, 1) : Optional.empty();
    }

    private static Optional<Stamp> named(Matcher date, int monthGroup, int dayGroup) {
        String name = date.group(monthGroup).substring(0, 3).toLowerCase(Locale.ROOT);
        return MONTHS.stream()
                .filter(spellings -> spellings.contains(name))
                .findFirst()
                .map(month -> new Stamp(
                        year(date, 3), MONTHS.indexOf(month) + 1, number(date, dayGroup), Order.KNOWN, date.group(4)));
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    /** Two digits mean 1970 to 2069. */
    private static int year(Matcher match, int group) {
        int year = number(match, group);
        return match.group(group).length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    /** Days since 1970, or {@link #NO_DAY} if the calendar has no such date. */
    public int epochDay(boolean dayFirstIfNotKnown) {
        boolean swapped = order != Order.KNOWN && dayFirstIfNotKnown;
        int month = swapped ? second : first;
        int day = swapped ? first : second;
        boolean exists = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? (int) LocalDate.of(year, month, day).toEpochDay() : NO_DAY;
    }
}
