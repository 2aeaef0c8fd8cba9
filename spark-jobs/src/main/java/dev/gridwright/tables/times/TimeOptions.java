package dev.gridwright.tables.times;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user may say about a table's times. Whatever is null or empty is worked out from the file.
 *
 * @param columns one with the date and time; a date and an hour; year, month, day, hour and perhaps minute; or "none"
 * @param zone of times for which neither the cell nor the column's name gives one
 */
public record TimeOptions(
        List<String> columns,
        @Nullable ZoneId zone,
        @Nullable Marks stamp,
        @Nullable DateOrder dates) {
    public static final TimeOptions DETECT = new TimeOptions(List.of(), null, null, null);

    /** Which end of its interval a row's time marks. */
    public enum Marks {
        START,
        END
    }

    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }
}
