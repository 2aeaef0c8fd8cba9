package dev.gridwright.tables.times;

import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.ClockTime;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Numbers;
import dev.gridwright.tables.Stamp;
import dev.gridwright.tables.TableOptions;
import dev.gridwright.tables.times.TimeOptions.DateOrder;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the time columns say in each of some rows, before any zone or convention is applied. */
final class TimeLabels {
    static final double FIRST_EXCEL_DAY = 10_000;

    private static final double FIRST_UNIX_SECOND = 1e8;
    private static final double LAST_UNIX_SECOND = 1e10;
    private static final List<Integer> PERIOD_MINUTES = List.of(60, 30, 15, 10, 5, 1);

    final int[] epochDay;
    final int[] minuteOfDay;
    final short[] lengthMinutes;

    /** Null where the cell names none. */
    final @Nullable ZoneId[] zone;

    /** The length of a period, if the rows of each day are numbered; otherwise 0. */
    final int periodMinutes;

    private final List<Column> columns;
    private final Column last;
    private final boolean dashIsRange;
    private final Problems problems;
    private final Map<String, Optional<ZoneId>> zoneByName = new HashMap<>();
    /** The same few times of day recur, unless each cell also names its last date. */
    private final Map<String, Optional<ClockTime>> timeByText = new HashMap<>();

    private final @Nullable DateOrder statedOrder;
    private @Nullable DateOrder foundOrder;

    TimeLabels(List<Column> columns, int[] rows, TimeOptions options, Problems problems) {
        this.columns = columns;
        this.last = columns.get(Math.min(columns.size(), 4) - 1);
        this.problems = problems;
        this.statedOrder = options.dates();
        this.dashIsRange = columns.size() > 1 || TimeColumns.dashIsRange(last);
        this.periodMinutes = columns.size() % 2 == 0 ? periodMinutes(last, rows) : 0;
        epochDay = new int[rows.length];
        minuteOfDay = new int[rows.length];
        lengthMinutes = new short[rows.length];
        zone = new ZoneId[rows.length];
        for (int i = 0; i < rows.length; i++) {
            read(i, rows[i]);
        }
    }

    /** The longest period with which the highest number still lies within a day of 25 hours. */
    private static int periodMinutes(Column column, int[] rows) {
        if (!Arrays.stream(rows).allMatch(row -> column.text(row).matches("0|[1-9]\\d{0,2}"))) {
            return 0;
        }
        int highest = Arrays.stream(rows)
                .map(row -> Integer.parseInt(column.text(row)))
                .max()
                .orElse(0);
        return TimeColumns.PERIOD.matcher(column.name()).find()
                ? PERIOD_MINUTES.stream()
                        .filter(minutes -> highest * minutes <= 25 * 60)
                        .findFirst()
                        .orElse(1)
                : highest <= 25 ? 60 : 0;
    }

    private void read(int i, int row) {
        Column first = columns.get(0);
        Optional<Stamp> date = columns.size() > 2
                ? Stamp.parse(first.text(row) + "-" + columns.get(1).text(row) + "-"
                        + columns.get(2).text(row))
                : Stamp.parse(first.text(row)).or(() -> serial(first.text(row)));
        epochDay[i] =
                date.map(stamp -> DateOrders.epochDay(stamp, order(stamp))).orElse(Stamp.NO_DAY);
        if (epochDay[i] == Stamp.NO_DAY) {
            refuse(
                    first,
                    row,
                    "is not a date.",
                    date.isPresent() && date.get().order() != Stamp.Order.KNOWN
                            ? "Correct it, or set `dates: day_first` or `dates: month_first`."
                            : "Write it like 2024-01-31 13:00, or set `time` to the right column, or to `none` if each row is the next hour.");
            return;
        }
        Optional<ClockTime> time =
                columns.size() == 1 ? timeOfDay(date.orElseThrow().rest()) : separateTime(row);
        if (time.isEmpty()) {
            refuse(last, row, "has no valid time of day.", "Write it like 13:00 or 1:00 PM.");
            return;
        }
        minuteOfDay[i] = time.get().minute();
        lengthMinutes[i] = (short) time.get().lengthMinutes();
        if (!time.get().zone().isEmpty()) {
            zone[i] =
                    zoneByName.computeIfAbsent(time.get().zone(), Zones::ofCell).orElse(null);
            if (zone[i] == null) {
                refuse(last, row, "names a zone that is not known.", "Write it as an offset, such as +05:30.");
            }
        }
    }

    private Optional<ClockTime> timeOfDay(String text) {
        if (timeByText.size() > ClockTime.MINUTES_PER_DAY) {
            timeByText.clear();
        }
        return timeByText.computeIfAbsent(text, unused -> ClockTime.parse(text, dashIsRange));
    }

    private Optional<ClockTime> separateTime(int row) {
        String text = last.text(row);
        if (periodMinutes > 0) {
            return Optional.of(new ClockTime(Integer.parseInt(text) * periodMinutes, "", 0));
        }
        if (columns.size() == 5) {
            text += ":" + columns.get(4).text(row).replaceFirst("^\\d$", "0$0");
        } else if (text.matches("\\d+\\.0")) {
            text = text.substring(0, text.length() - 2);
        }
        return text.isEmpty() ? Optional.empty() : ClockTime.parse(text, true);
    }

    /** A spreadsheet's day number, or the seconds or milliseconds since 1970. */
    private static Optional<Stamp> serial(String text) {
        double number = Numbers.parse(text.replace(',', '.'), TableOptions.Decimal.POINT);
        if (!(number >= FIRST_EXCEL_DAY && number < 1000 * LAST_UNIX_SECOND)) {
            return Optional.empty();
        }
        if (number < FIRST_UNIX_SECOND) {
            return Stamp.parse(Stamp.EXCEL_EPOCH
                    .plusMinutes(Math.round(number * ClockTime.MINUTES_PER_DAY))
                    .toString());
        }
        long seconds = Math.round(number < LAST_UNIX_SECOND ? number : number / 1000);
        return Stamp.parse(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC) + "Z");
    }

    private DateOrder order(Stamp stamp) {
        if (statedOrder != null) {
            return statedOrder;
        }
        if (stamp.order() != Stamp.Order.OPEN) {
            return DateOrder.DAY_FIRST;
        }
        if (foundOrder == null) {
            foundOrder = DateOrders.of(columns.get(0), problems);
        }
        return foundOrder;
    }

    private void refuse(Column column, int row, String fault, String cure) {
        problems.addOfKind(
                List.of(column, fault),
                () -> new Problem(
                        column.place(row),
                        column.isBlank(row) ? "The time is blank." : Words.quote(column.text(row)) + " " + fault,
                        cure));
    }

    int size() {
        return epochDay.length;
    }

    /** Minutes since 1970 on the label's own clock. */
    long localMinute(int i) {
        return (long) epochDay[i] * ClockTime.MINUTES_PER_DAY + minuteOfDay[i];
    }

    boolean anyMinuteOfDay(int minute) {
        return Arrays.stream(minuteOfDay).anyMatch(each -> each == minute);
    }

    boolean allZoned() {
        return IntStream.range(0, size()).allMatch(i -> zone[i] != null);
    }
}
