package dev.gridwright.series;

import static dev.gridwright.series.Timeline.HOURS_PER_DAY;

import dev.gridwright.system.Require;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;

/** A block of a series that is simulated on its own (section 3.3): rows {@code firstRow} up to {@code endRow}. */
public record Partition(int firstRow, int endRow) {
    private static final int MONTHS = 12;

    /** Near-equal blocks of whole days, but twelve blocks of one year have the months' lengths. */
    public static List<Partition> of(Timeline timeline, int count) {
        Require.positive("the number of partitions", count);
        int days = timeline.hours() / HOURS_PER_DAY;
        Require.that(count == 1 || count <= days, "partitions may not outnumber the " + days + " whole days", count);
        boolean byMonth = count == MONTHS && timeline.years() == 1;
        List<Partition> partitions = new ArrayList<>();
        int firstRow = 0;
        for (int next = 1; next < count; next++) {
            int endDay =
                    byMonth ? Month.of(next + 1).firstDayOfYear(days == 366) - 1 : (int) ((long) next * days / count);
            partitions.add(new Partition(firstRow, endDay * HOURS_PER_DAY));
            firstRow = endDay * HOURS_PER_DAY;
        }
        partitions.add(new Partition(firstRow, timeline.hours()));
        return List.copyOf(partitions);
    }
}
