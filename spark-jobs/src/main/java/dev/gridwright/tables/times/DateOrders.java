package dev.gridwright.tables.times;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Stamp;
import dev.gridwright.tables.times.TimeOptions.DateOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides whether 01/02/2024 is in January or in February, from the other dates in its column. */
final class DateOrders {
    private DateOrders() {}

    static DateOrder of(Column column, Problems problems) {
        Map<Stamp, Integer> firstRowOfDate = new LinkedHashMap<>();
        for (int row = 0; row < column.rows(); row++) {
            Stamp stamp = Stamp.parse(column.text(row)).orElse(null);
            if (stamp != null && stamp.order() == Stamp.Order.OPEN) {
                if (stamp.first() > 12 != stamp.second() > 12) {
                    return stamp.first() > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
                }
                firstRowOfDate.putIfAbsent(
                        new Stamp(stamp.year(), stamp.first(), stamp.second(), stamp.order(), ""), row);
            }
        }
        Map.Entry<Stamp, Integer> doubtful = firstRowOfDate.entrySet().stream()
                .filter(each ->
                        epochDay(each.getKey(), DateOrder.DAY_FIRST) != epochDay(each.getKey(), DateOrder.MONTH_FIRST))
                .filter(each -> Math.min(each.getKey().first(), each.getKey().second()) > 0)
                .findFirst()
                .orElse(null);
        if (doubtful == null) {
            return DateOrder.MONTH_FIRST;
        }
        String place = column.place(doubtful.getValue());
        String cell = Words.quote(column.text(doubtful.getValue()));
        List<DateOrder> unbroken = Arrays.stream(DateOrder.values())
                .filter(order -> isUnbroken(firstRowOfDate.keySet(), order))
                .toList();
        if (unbroken.size() == 1) {
            problems.warn(
                    place,
                    cell + " was read as " + date(doubtful.getKey(), unbroken.get(0))
                            + ", since only then do the days follow each other. Set `dates: day_first` or `dates: month_first` to say so.");
            return unbroken.get(0);
        }
        throw new InputException(
                place,
                cell + " may be " + date(doubtful.getKey(), DateOrder.DAY_FIRST) + " or "
                        + date(doubtful.getKey(), DateOrder.MONTH_FIRST)
                        + ", and no date in the column shows whether the day or the month comes first.",
                "Set `dates: day_first` or `dates: month_first`.");
    }

    private static boolean isUnbroken(Set<Stamp> dates, DateOrder order) {
        var days = dates.stream().mapToLong(date -> epochDay(date, order)).summaryStatistics();
        return days.getMax() - days.getMin() + 1 == days.getCount();
    }

    private static LocalDate date(Stamp stamp, DateOrder order) {
        return LocalDate.ofEpochDay(epochDay(stamp, order));
    }

    static int epochDay(Stamp stamp, DateOrder order) {
        return stamp.epochDay(order == DateOrder.DAY_FIRST);
    }
}
